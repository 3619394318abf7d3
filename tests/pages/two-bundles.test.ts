import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { bundleScript, computed, serve, watchConsole } from './serve.js'

test('two bundles on a page keep their own scopes and share one mode', async () => {
  const script = await bundleScript(new URL('widget.tsx', import.meta.url))
  const server = await serve(({ url }, response) => {
    const isScript = url.startsWith('/widget.js')
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.end(
      isScript
        ? script
        : `<!doctype html><link rel="icon" href="data:,">
          <script type="module" src="/widget.js?id=first&color=red"></script>
          <script type="module" src="/widget.js?id=second&color=blue"></script>`,
    )
  })
  onTestFinished(server.close)
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const messages = watchConsole(page)
  await page.goto(server.url)

  expect(await computed(page, '#first', 'backgroundColor')).toBe('rgb(255, 0, 0)')
  expect(await computed(page, '#second', 'backgroundColor')).toBe('rgb(0, 0, 255)')
  await page.press('#first', 'Enter')
  await page.waitForSelector('#second:text("dim")')

  await page.evaluate(() => dispatchEvent(new Event('remove-first')))
  await page.waitForSelector('#first', { state: 'detached' })
  expect(await computed(page, 'html', 'colorScheme')).toBe('dark')
  expect(await computed(page, '#second', 'backgroundColor')).toBe('rgb(0, 0, 255)')
  expect(messages).toEqual([])
})
