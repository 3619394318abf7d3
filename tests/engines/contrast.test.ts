// tests/contrast measures in Chromium. This is slow in the others, so only .ci/run does it.
import { expect, onTestFinished, test } from 'vitest'
import { openPage } from '../../scripts/engines/index.js'
import { bundleScript, serveScript } from '../../scripts/serve.js'

test.runIf(process.env.ALL_ENGINES).each(['webkit', 'firefox'])(
  'buttons are readable in 508 colours in %s',
  async (engine) => {
    const script = await bundleScript(new URL('contrast-sheet.tsx', import.meta.url))
    const server = await serveScript(script)
    onTestFinished(server.close)
    const page = await openPage(engine)
    onTestFinished(page.close)
    await page.goto(server.url)
    const { failures, pairs, lowest } = await page.evaluate('measureSheet()')
    console.log(`${page.version}: lowest text ${lowest[4.5]}, outline ${lowest[3]}`)
    expect(failures).toEqual([])
    expect(pairs).toBe(508 * 7 * 12)
  },
  300_000,
)
