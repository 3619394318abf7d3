// The other tests compare in Chromium. This is slow in the others, so only .ci/run does it.
import { expect, onTestFinished, test } from 'vitest'
import { openPage } from '../../scripts/engines/index.js'
import { bundleScript, serveScript } from '../../scripts/serve.js'

test.runIf(process.env.ALL_ENGINES).each(['webkit', 'firefox'])(
  'every page looks as under Stitches in %s',
  async (engine) => {
    const server = await serveScript(await bundleScript(new URL('page.tsx', import.meta.url)))
    onTestFinished(server.close)
    const page = await openPage(engine)
    onTestFinished(page.close)
    await page.goto(server.url)
    const results = Object.entries(await page.evaluate('compareAll()'))
    expect(results.filter(([, { differences }]) => differences.length > 0)).toEqual([])
    expect(results.filter(([, { compared }]) => compared > 1000).length).toBeGreaterThan(15)
  },
  300_000,
)
