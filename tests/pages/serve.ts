export { bundleScript, serve } from '../../scripts/serve.js'

/** Collects a page's errors and warnings. */
export function watchConsole(page) {
  const messages = []
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) messages.push(message.text())
  })
  page.on('pageerror', (error) => messages.push(error.message))
  return messages
}

export const computed = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property)

/** Starts to record an element's background in each frame; the result gives the colours seen. */
export async function recordFrames(page, selector) {
  await page.addInitScript((wanted) => {
    const seen = (globalThis.painted = new Set())
    const record = () => {
      const element = document.querySelector(wanted)
      if (element?.checkVisibility()) seen.add(getComputedStyle(element).backgroundColor)
      requestAnimationFrame(record)
    }
    requestAnimationFrame(record)
  }, selector)
  return async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)))
    return page.evaluate(() => [...globalThis.painted])
  }
}
