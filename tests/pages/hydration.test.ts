// What a production build does with the sheets that a server has sent.
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { bundleScript, computed, serve, watchConsole } from './serve.js'
import { Shelf } from './shelf.js'

const REFUSAL = expect.stringContaining('left out a style: content')
let browser, server

beforeAll(async () => {
  const script = await bundleScript(new URL('shelf.tsx', import.meta.url), { mode: 'production' })
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const html = renderToString(createElement(Shelf))
  logged.mockRestore()
  browser = await launchBrowser()
  server = await serve(({ url }, response) => {
    const isScript = url === '/shelf.js'
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.end(
      isScript ? script : `<!doctype html>${html}<script type="module" src="/shelf.js"></script>`,
    )
  })
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

async function hydrated() {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const messages = watchConsole(page)
  await page.goto(server.url)
  await page.waitForSelector('body[data-ready]', { state: 'attached' })
  return { page, messages }
}

test('hydration keeps every sheet that the browser has parsed', async () => {
  const { page } = await hydrated()
  const kept = await page.evaluate(() =>
    globalThis.servedSheets.map((sheet) => [...document.styleSheets].includes(sheet)),
  )
  // The theme, the scopes and the components.
  expect(kept).toEqual([true, true, true])
})

test('a style is compiled only when the page lacks it', async () => {
  const { page, messages } = await hydrated()
  expect(await computed(page, '#box', 'order')).toBe('1')
  expect(messages).toEqual([])
  await page.click('#first')
  expect(await computed(page, '#box', 'order')).toBe('2')
  expect(messages).toEqual([REFUSAL])
})

test('a scope keeps its colours when an equal one leaves', async () => {
  const { page } = await hydrated()
  await page.click('#first')
  await page.waitForSelector('#first', { state: 'detached' })
  await page.mouse.move(0, 400)
  await expect.poll(() => computed(page, '#second', 'backgroundColor')).toBe('rgb(0, 0, 9)')
})
