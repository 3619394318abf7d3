import { findOnPath } from '../browser.js'

const FINE_POINTER_THAT_HOVERS = 6

export const findFirefox = () => process.env.FIREFOX_BIN || findOnPath(['firefox-esr', 'firefox'])

/** @returns {Promise<import('./driver.js').Driver>} */
export async function openFirefox() {
  const { launch } = await import('puppeteer-core')
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
    extraPrefsFirefox: {
      // Headless, it would say that it has no pointer, and `@media (hover: hover)` would not match.
      'ui.primaryPointerCapabilities': FINE_POINTER_THAT_HOVERS,
      'ui.allPointerCapabilities': FINE_POINTER_THAT_HOVERS,
      // As in the other two engines, scroll bars take no room.
      'ui.useOverlayScrollbars': 1,
    },
  })
  const page = await browser.newPage()
  return {
    version: (await browser.version()).replace('firefox/', 'Firefox '),
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    run: async (expression) => String(await page.evaluate(expression)),
    resize: (width, height) => page.setViewport({ width, height }),
    click: (selector) => page.click(selector),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}
