import { createElement } from 'react'
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { App, Content } from './app.js'
import { bundleScript, computed, recordFrames, serve, watchConsole } from './serve.js'

const NONCE = 'c2VjcmV0'
let browser, server, openGate

beforeAll(async () => {
  const script = await bundleScript(new URL('client.tsx', import.meta.url))
  browser = await launchBrowser()
  server = await serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    if (pathname === '/client.js') {
      return response.setHeader('content-type', 'text/javascript').end(script)
    }
    response.setHeader('content-type', 'text/html')
    const nonce = searchParams.has('nonce') ? NONCE : undefined
    if (searchParams.has('policy')) {
      const scripts = nonce ? `; script-src 'nonce-${NONCE}'` : ''
      response.setHeader('content-security-policy', `style-src 'nonce-${NONCE}'${scripts}`)
    }
    if (pathname === '/empty') {
      const tag = `<script type="module" src="/client.js" nonce="${nonce ?? ''}"></script>`
      return response.end(`<!doctype html>${tag}`)
    }
    const gate = searchParams.has('held')
      ? new Promise((done) => (openGate = done))
      : searchParams.has('stream') && new Promise((done) => setTimeout(done, 100))
    const props = { nonce, gate, mismatch: searchParams.has('mismatch') }
    const partial = pathname === '/container'
    if (partial) response.write('<!doctype html><link rel="icon" href="data:,"><div id="root">')
    const stream = renderToPipeableStream(createElement(partial ? Content : App, props), {
      nonce: nonce && { style: nonce, script: nonce },
      bootstrapModules: searchParams.has('frozen') ? [] : ['/client.js'],
      onShellReady: () => stream.pipe(response),
    })
  })
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

async function open(path, { saved = '', waitUntil = 'load', ...options } = {}) {
  const context = await browser.newContext(options)
  onTestFinished(() => context.close())
  if (saved)
    await context.addInitScript((mode) => localStorage.setItem('huetype-mode', mode), saved)
  const page = await context.newPage()
  const messages = watchConsole(page)
  const frames = await recordFrames(page, '#toggle')
  await page.goto(server.url + path, { waitUntil })
  return { context, page, messages, frames }
}

const ready = (page) => page.waitForSelector('body[data-ready]', { state: 'attached' })
const primary = (page) => computed(page, '#toggle', 'backgroundColor')

describe('a saved mode', () => {
  test.each([
    ['dark', 'light', 'rgb(0, 0, 2)'],
    ['dim', 'light', 'rgb(0, 0, 3)'],
    ['light', 'dark', 'rgb(0, 0, 1)'],
    ['corrupt"', 'dark', 'rgb(0, 0, 2)'],
  ])(
    '%s on a %s system shows in every frame, with no warning',
    async (saved, colorScheme, color) => {
      expect(await primary((await open('/?frozen', { saved, colorScheme })).page)).toBe(color)
      const { page, messages, frames } = await open('/', { saved, colorScheme })
      await ready(page)
      expect(await frames()).toEqual([color])
      expect(messages).toEqual([])
    },
  )

  test('is shared with other tabs, and survives a reload', async () => {
    const { context, page } = await open('/')
    const other = await context.newPage()
    await other.goto(server.url)
    await Promise.all([ready(page), ready(other)])
    await page.click('#toggle')
    await other.waitForSelector('#toggle:text("dim")')
    expect(await primary(other)).toBe('rgb(0, 0, 3)')
    await other.reload()
    expect(await primary(other)).toBe('rgb(0, 0, 3)')
  })
})

test.each([
  ['light', 'rgb(0, 0, 1)'],
  ['dark', 'rgb(0, 0, 2)'],
])('with JavaScript off, a page follows a %s system', async (colorScheme, color) => {
  const { page } = await open('/', { colorScheme, javaScriptEnabled: false })
  expect(await primary(page)).toBe(color)
  expect(await computed(page, 'html', 'colorScheme')).toBe(colorScheme)
})

test('a page follows the system as it changes', async () => {
  const { page } = await open('/')
  await ready(page)
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.waitForSelector('#toggle:text("dark")')
  expect(await primary(page)).toBe('rgb(0, 0, 2)')
})

test('styles that were streamed into a container leave it, with no flash', async () => {
  const { page, messages, frames } = await open('/container?stream', { saved: 'dark' })
  await ready(page)
  await page.waitForSelector('#late')
  await expect.poll(() => page.locator('body style').count(), { timeout: 5000 }).toBe(0)
  expect(await frames()).toEqual(['rgb(0, 0, 2)'])
  expect(messages).toEqual([])
})

describe('GlobalStyles', () => {
  test.each(['/?held', '/?held&frozen', '/container?held'])(
    'in a streamed fallback apply until the content comes, at %s',
    async (path) => {
      const { page, messages } = await open(path, { waitUntil: 'commit' })
      const cursor = () => computed(page, 'body', 'cursor')
      await expect.poll(cursor, { timeout: 20_000 }).toBe('wait')
      if (!path.includes('frozen')) await ready(page)
      expect(await cursor()).toBe('wait')
      openGate()
      await page.waitForSelector('#late')
      await expect.poll(cursor, { timeout: 20_000 }).toBe('auto')
      expect(await computed(page, 'body', 'order')).toBe('4')
      expect(messages).toEqual([])
    },
  )

  test.each(['/', '/container'])('go with a tree that fails to hydrate, at %s', async (path) => {
    const served = await open(`${path}?mismatch&frozen`)
    expect(await computed(served.page, 'body', 'flexGrow')).toBe('5')
    const { page } = await open(`${path}?mismatch`, { saved: 'dark' })
    await ready(page)
    expect(await computed(page, 'body', 'flexGrow')).toBe('0')
    expect(await computed(page, 'body', 'order')).toBe('4')
    expect(await primary(page)).toBe('rgb(0, 0, 2)')
    await page.click('#toggle')
    await page.mouse.move(0, 400)
    await expect.poll(() => primary(page), { timeout: 20_000 }).toBe('rgb(0, 0, 3)')
  })
})

describe('a style-src policy', () => {
  test.each([
    ['on the client', '/empty?policy&nonce'],
    ['with a streaming server render', '/?policy&nonce&stream'],
    ['streamed into a container', '/container?policy&nonce&stream'],
  ])('is met with the nonce, %s', async (_, path) => {
    const { page, messages } = await open(path, { saved: 'dark' })
    await ready(page)
    await page.waitForSelector('#late')
    await page.click('#counter')
    expect(await primary(page)).toBe('rgb(0, 0, 2)')
    expect(await computed(page, '#late', 'backgroundColor')).toBe('rgb(0, 0, 9)')
    const orders = ['#late', '#counter', 'body'].map((each) => computed(page, each, 'order'))
    expect(await Promise.all(orders)).toEqual(['8', '2', '4'])
    expect(messages).toEqual([])
  })

  test('is met with a nonce of its own, apart from that of scripts', async () => {
    const nonce = { script: 'for-scripts', style: 'for-styles' }
    const html = await new Response(
      await renderToReadableStream(createElement(App, { nonce }), { nonce }),
    ).text()
    const tags = [...html.matchAll(/<(script|style)\b[^>]*?(?: nonce="([^"]*)"[^>]*)?>/g)]
    expect(new Set(tags.map(([, tag, value]) => `${tag} ${value}`))).toEqual(
      new Set(['style for-styles', 'script for-scripts']),
    )
    expect(html).toContain('--color-primary:')
  })

  test('with no nonce leaves the page unstyled, but working', async () => {
    const { page, messages } = await open('/empty?policy')
    await page.click('#toggle')
    expect(await page.textContent('#toggle')).toBe('dim')
    expect(messages.filter((text) => !text.includes('Content Security Policy'))).toEqual([])
    expect(await computed(page, '#counter', 'order')).toBe('0')
  })
})
