// Opens a page in Chromium, WebKit or Firefox, behind one interface.
import { openChromium } from './chromium.js'
import { findFirefox, openFirefox } from './firefox.js'
import { findWebKit, openWebKit } from './webkit.js'

/** @typedef {'chromium' | 'webkit' | 'firefox'} Engine */

/** @type {Engine[]} */
export const ENGINES = ['chromium', 'webkit', 'firefox']

const OPEN = { chromium: openChromium, webkit: openWebKit, firefox: openFirefox }

/** Chromium always is: scripts/browser.js installs one. @param {Engine} engine */
export const isInstalled = (engine) =>
  engine === 'chromium' || Boolean(engine === 'webkit' ? findWebKit() : findFirefox())

/**
 * Starts a browser with one page. Call `close` when done.
 * @param {Engine} engine
 */
export async function openPage(engine, { width = 1280, height = 800 } = {}) {
  if (!ENGINES.includes(engine)) {
    throw new Error(`There is no engine named ${engine}. Use one of ${ENGINES.join(', ')}.`)
  }
  if (!isInstalled(engine)) throw new Error(`${engine} is not installed. .ci/run shows how.`)
  const { run, ...driver } = await OPEN[engine]()
  try {
    await driver.resize(width, height)
  } catch (error) {
    await driver.close()
    throw error
  }
  return {
    ...driver,
    /**
     * Runs an expression, or a function with its arguments, in the page. Values cross as JSON.
     * @param {string | ((...args: any[]) => unknown)} code
     * @param {unknown[]} args
     */
    async evaluate(code, ...args) {
      const call = typeof code === 'string' ? code : `(${String(code)})(...${JSON.stringify(args)})`
      return JSON.parse(await run(`(async () => JSON.stringify([await (${call})]))()`))[0]
    },
  }
}
