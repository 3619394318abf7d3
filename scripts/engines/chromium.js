import { launchBrowser } from '../browser.js'

/** @returns {Promise<import('./driver.js').Driver>} */
export async function openChromium() {
  const browser = await launchBrowser()
  const page = await browser.newPage()
  return {
    version: `Chromium ${browser.version()}`,
    goto: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression),
    resize: (width, height) => page.setViewportSize({ width, height }),
    click: (selector) => page.click(selector),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}
