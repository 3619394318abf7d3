// Stories, and each rule of the cascade, in Chromium, WebKit and Firefox.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openPage } from '../../scripts/engines/index.js'
import { bundleScript, serveScript } from '../../scripts/serve.js'
import { RUNS } from './cascade-cases.js'
import { differences } from './differences.js'
import { installedEngines } from './installed.js'

const ALL_FILES = Object.keys(import.meta.glob('../../stories/**/*.stories.tsx'))
/** The example screens hold most of the components. Every story takes minutes, in .ci/run. */
const FILES = process.env.ALL_ENGINES
  ? ALL_FILES
  : ALL_FILES.filter((path) => path.includes('/examples/'))
const engines = installedEngines()
const others = engines.filter((engine) => engine !== 'chromium')
const pages = {}
let server, stories

beforeAll(async () => {
  const entry = new URL('page.tsx', import.meta.url)
  server = await serveScript(await bundleScript(entry, { mode: 'production' }))
  for (const engine of engines) {
    pages[engine] = await openPage(engine)
    await pages[engine].goto(server.url)
  }
  stories = await pages.chromium.evaluate('listStories()')
}, 300_000)

afterAll(async () => {
  await Promise.allSettled(Object.values(pages).map((page) => page.close()))
  server?.close()
})

describe.each(engines)('in %s', (engine) => {
  test.each(RUNS.map((run) => [run.title, run]))('%s', async (_, run) => {
    expect(await pages[engine].evaluate((each) => runCase(each), run)).toEqual(run.expected)
  })
})

async function measure(engine, story) {
  try {
    return await pages[engine].evaluate((each) => measureStory(each), story)
  } catch (cause) {
    throw new Error(`${story.name} failed in ${engine}`, { cause })
  }
}

async function differencesIn(story) {
  const [expected, ...rest] = await Promise.all(engines.map((each) => measure(each, story)))
  expect(expected.light, story.name).not.toEqual([])
  return others.flatMap((engine, index) =>
    ['light', 'dark'].flatMap((mode) =>
      differences(expected[mode], rest[index][mode])
        .slice(0, 8)
        .map((line) => `${story.name}, ${mode}, ${engine}: ${line}`),
    ),
  )
}

describe.runIf(others.length > 0)(`${others.join(' and ')} draw as Chromium does`, () => {
  test.each(FILES)('%s', { timeout: 180_000 }, async (path) => {
    const own = stories.filter((story) => story.path === path)
    expect(own).not.toEqual([])
    const found = []
    for (const story of own) {
      // A picture may load a frame later in one engine, so only a difference that recurs counts.
      if ((await differencesIn(story)).length > 0) found.push(...(await differencesIn(story)))
    }
    expect(found).toEqual([])
  })
})

test('the comparison sees a lost padding, a wrong colour and a moved box', async () => {
  const story = stories.find(({ path }) => path.endsWith('/button.stories.tsx'))
  const { light } = await measure('chromium', story)
  const changed = await pages.chromium.evaluate(() => {
    const { style } = document.querySelector('.ht-button')
    style.cssText = 'transition: none; padding-left: 0; background: red; translate: 0 3px'
    return snapshot()
  })
  const lines = differences(light, changed).join('\n')
  for (const key of ['padding-left', 'background-color', 'width', 'y']) {
    expect(lines).toContain(`: ${key} is`)
  }
})
