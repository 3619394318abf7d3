import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { output } from '../package/install.js'
import { computed, recordFrames, watchConsole } from '../pages/serve.js'
import { installApp, start } from './app.js'

const NEXT = 'node_modules/next/dist/bin/next'
const [BRAND, DARK_BRAND] = ['rgb(81, 138, 227)', 'rgb(170, 204, 255)']
let app, server, browser

beforeAll(async () => {
  app = await installApp('next')
  await output(process.execPath, [NEXT, 'build'], app.dir)
  server = await start(app.dir, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'])
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await server?.stop()
  await app?.remove()
})

async function open(path, options = {}, before?) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  const messages = watchConsole(page)
  const frames = await before?.(page)
  await page.goto(server.url + path, { waitUntil: 'networkidle' })
  return { page, messages, frames }
}

test('Server Components are styled with JavaScript off', async () => {
  const { page } = await open('/', { javaScriptEnabled: false })
  expect(await computed(page, '#solid', 'backgroundColor')).toBe(BRAND)
  expect(await computed(page, '#solid', 'marginTop')).toBe('12px')
  expect(await computed(page, 'aside', 'padding')).toBe('20px')
  expect(await computed(page, 'aside', 'fontWeight')).toBe('700')
  expect(await computed(page, 'aside', 'color')).toBe(BRAND)
  expect(await computed(page, '[role=tablist]', 'display')).toBe('flex')
})

test.each([false, true])(
  'tones, classes, looks and a system work in a Server Component (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const { page, messages } = await open('/system', { javaScriptEnabled })
    expect(await computed(page, '#chip', 'backgroundColor')).toBe(BRAND)
    expect(await computed(page, '#black', 'backgroundColor')).toBe('rgb(0, 0, 0)')
    expect(await computed(page, '#black', 'color')).toBe('oklch(1 0 0)')
    expect(await computed(page, '#note', 'padding')).toBe('24px')
    expect(await computed(page, '#row', 'paddingLeft')).toBe('20px')
    expect(await computed(page, '#solid', 'borderRadius')).toBe('3px')
    expect(await page.getByLabel('Lädt').count()).toBe(1)
    expect(messages).toEqual([])
  },
)

test('compound components written in a Server Component work', async () => {
  const { page, messages } = await open('/')
  await page.getByRole('tab', { name: 'Second' }).click()
  await page.getByText('Second panel').waitFor()
  await page.getByRole('button', { name: 'Hinted' }).hover()
  await page.locator('.ht-tooltip').waitFor()
  await page.getByRole('button', { name: 'More' }).click()
  await page.getByRole('menuitem', { name: 'Rename' }).click()
  await page.getByRole('button', { name: 'Open' }).click()
  await page.mouse.move(0, 0)
  expect(await computed(page, '[role=dialog] #scoped', 'backgroundColor')).toBe('rgb(0, 128, 0)')
  expect(messages).toEqual([])
})

test.each(['/', '/other'])('each sheet of %s is sent once, in the head', async (path) => {
  const html = await (await fetch(server.url + path)).text()
  const [head, body] = html.split('</head>')
  // GlobalStyles stand where they are written, so that they go when their part of the page does.
  expect(body.match(/<style/g) ?? []).toHaveLength(path === '/other' ? 1 : 0)
  const hrefs = [...head.matchAll(/<style[^>]* data-href="([^"]*)"/g)].flatMap(([, list]) =>
    list.split(' '),
  )
  expect(hrefs.length).toBeGreaterThan(10)
  expect(hrefs).toEqual([...new Set(hrefs)])

  const { page, messages } = await open(path)
  const sheets = await page.evaluate(() =>
    [...document.styleSheets]
      .flatMap((sheet) => [...sheet.cssRules])
      // The layers of parts with no styles of their own are empty, and so alike.
      .filter((rule) => rule.name === 'components.huetype' && rule.cssText.includes(':'))
      .map((rule) => rule.cssText),
  )
  expect(sheets.length).toBeGreaterThan(10)
  expect(sheets).toEqual([...new Set(sheets)])
  expect(messages).toEqual([])
})

test('a streamed boundary is styled in the first frame that shows it', async () => {
  const { page, messages, frames } = await open('/streamed', {}, (each) =>
    recordFrames(each, '#late'),
  )
  expect(await frames()).toEqual([BRAND])
  expect(await computed(page, '#late', 'marginTop')).toBe('36px')
  expect(messages).toEqual([])
})

test('a route reached by client navigation is styled, and takes its global styles away', async () => {
  const { page, messages } = await open('/')
  await page.evaluate(() => (globalThis.sameDocument = true))
  await page.getByRole('link', { name: 'Other page' }).click()
  expect(await computed(page, '#other', 'padding')).toBe('28px')
  expect(await computed(page, '.ht-kbd', 'borderTopStyle')).toBe('solid')
  expect(await computed(page, 'body', 'order')).toBe('3')
  await page.getByRole('link', { name: 'Back' }).click()
  await expect.poll(() => computed(page, 'body', 'order')).toBe('0')
  expect(await page.evaluate(() => globalThis.sameDocument)).toBe(true)
  expect(messages).toEqual([])
})

test('a saved dark mode does not flash', async () => {
  const { page, messages, frames } = await open('/', {}, (each) => recordFrames(each, '#solid'))
  await page.click('#mode')
  await page.reload({ waitUntil: 'networkidle' })
  await page.waitForSelector('#mode:text("dark")')
  expect(await frames()).toEqual([DARK_BRAND])
  expect(messages).toEqual([])
})

test('under a script nonce the saved mode applies, though Next gives styles no nonce', async () => {
  const { page, messages, frames } = await open('/nonce', {}, async (each) => {
    await each.addInitScript(() => localStorage.setItem('huetype-mode', 'dark'))
    return recordFrames(each, '#solid')
  })
  expect(await frames()).toEqual([DARK_BRAND])
  expect(await computed(page, '[role=switch]', 'borderTopStyle')).toBe('solid')
  expect(messages).toEqual([])

  // When this fails, Next has lifted the limit that docs/frameworks.md states.
  const html = await (await fetch(`${server.url}/nonce`)).text()
  expect(html).toMatch(/<style /)
  expect(html).not.toMatch(/<style[^>]* nonce=/)
})

test('Button, Card and Text on a server page add no client JavaScript', async () => {
  async function scriptBytes(path) {
    const { page } = await open(path)
    return page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter((entry) => entry.name.includes('.js'))
        .reduce((sum, entry) => sum + entry.encodedBodySize, 0),
    )
  }
  const [plain, provider] = [await scriptBytes('/plain'), await scriptBytes('/empty')]
  expect(plain).toBeGreaterThan(0)
  expect(await scriptBytes('/components')).toBe(plain)
  expect(await scriptBytes('/simple')).toBe(provider)
  expect(provider - plain).toBeLessThan(5000)
})

describe('huetype/stitches', () => {
  /** Each style rule and `@keyframes` of the page, after the conditions that it stands in. */
  const rulesOf = (page) =>
    page.evaluate(() => {
      const within = (parent) =>
        [...parent.cssRules].flatMap((rule) => {
          if (rule instanceof CSSStyleRule || rule instanceof CSSKeyframesRule) return rule.cssText
          if (!rule.cssRules) return []
          const condition = rule.cssText.split('{')[0].replace(/^@media( all)? *$/, '')
          return within(rule).map((text) => condition + text)
        })
      // Stitches marks each of its groups with a rule that selects nothing.
      return [...document.styleSheets].flatMap(within).filter((text) => !text.startsWith('--sxs'))
    })

  test.each([false, true])(
    'styled works in a Server Component (JavaScript: %s)',
    async (javaScriptEnabled) => {
      const { page, messages } = await open('/stitches', { javaScriptEnabled })
      expect(await computed(page, '#panel', 'backgroundColor')).toBe(BRAND)
      expect(await computed(page, '#panel', 'marginTop')).toBe('20px')
      expect(await computed(page, '#panel', 'paddingLeft')).toBe('20px')
      expect(await computed(page, 'h1', 'margin')).toBe('20px')
      await page.setViewportSize({ width: 400, height: 600 })
      expect(await computed(page, '#panel', 'paddingLeft')).toBe('4px')
      expect(messages).toEqual([])
    },
  )

  test.each([false, true])(
    'a Pages Router document is styled by getCssText (JavaScript: %s)',
    async (javaScriptEnabled) => {
      const { page, messages } = await open('/pages-router', { javaScriptEnabled })
      expect(await page.getByRole('button', { name: 'Dark' }).isEnabled()).toBe(javaScriptEnabled)
      expect(await computed(page, 'body', 'margin')).toBe('20px')
      expect(await computed(page, '#panel', 'backgroundColor')).toBe(BRAND)
      expect(await computed(page, '#panel', 'paddingLeft')).toBe('20px')
      expect(await computed(page, '#panel', 'marginTop')).toBe('20px')
      expect(await computed(page, '#faded', 'opacity')).toBe('0.5')
      expect(await computed(page, '#note', 'color')).toBe(BRAND)
      expect(await computed(page, '#note', 'fontWeight')).toBe('700')
      expect(await computed(page, '#themed', 'backgroundColor')).toBe(DARK_BRAND)
      expect(messages).toEqual([])
    },
  )

  test('hydration there neither flashes nor doubles a rule, and a theme can be switched', async () => {
    const { page, messages, frames } = await open('/pages-router', {}, (each) =>
      recordFrames(each, '#panel'),
    )
    await page.waitForSelector('button:enabled')
    expect(await frames()).toEqual([BRAND])
    const rules = await rulesOf(page)
    expect(rules.length).toBeGreaterThan(10)
    expect(rules.filter((rule, index) => rules.indexOf(rule) < index)).toEqual([])

    await page.getByRole('button', { name: 'Dark' }).click()
    expect(await computed(page, '#panel', 'backgroundColor')).toBe(DARK_BRAND)
    expect(await computed(page, '#late', 'paddingLeft')).toBe('7px')
    expect(messages).toEqual([])
  })
})
