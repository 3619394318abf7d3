import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { output, root } from '../package/install.js'
import { computed, recordFrames, watchConsole } from '../pages/serve.js'
import { freePort, installApp, start } from './app.js'
import { newerNode, preferNewerNode } from './newer-node.js'

const [BRAND, DARK_BRAND] = ['rgb(81, 138, 227)', 'rgb(170, 204, 255)']

test('the docs show the root that is tested', () => {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  expect(read('docs/frameworks.md')).toContain(read('tests/apps/react-router/app/root.tsx'))
})

describe.runIf(newerNode)('in React Router', () => {
  let app, server, browser

  beforeAll(async () => {
    preferNewerNode()
    app = await installApp('react-router')
    await output(newerNode, ['node_modules/.bin/react-router', 'build'], app.dir)
    Object.assign(process.env, { HOST: '127.0.0.1', PORT: await freePort() })
    const serve = ['node_modules/.bin/react-router-serve', 'build/server/index.js']
    server = await start(app.dir, serve, newerNode)
    browser = await launchBrowser()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.stop()
    await app?.remove()
  })

  async function open(path, watched, options = {}) {
    const page = await browser.newPage(options)
    onTestFinished(() => page.close())
    const messages = watchConsole(page)
    const frames = await recordFrames(page, watched)
    await page.goto(server.url + path, { waitUntil: 'networkidle' })
    return { page, messages, frames }
  }

  test('a page is styled with JavaScript off', async () => {
    const { page } = await open('/', '#solid', { javaScriptEnabled: false })
    expect(await computed(page, '#solid', 'backgroundColor')).toBe(BRAND)
  })

  test('a saved dark mode does not flash', async () => {
    const { page, messages, frames } = await open('/', '#solid')
    await page.click('#mode')
    await page.reload({ waitUntil: 'networkidle' })
    await page.waitForSelector('#mode:text("dark")')
    expect(await frames()).toEqual([DARK_BRAND])
    expect(messages).toEqual([])
  })

  test("streamed data is styled at once, and its fallback's global styles go", async () => {
    const { page, messages, frames } = await open('/other', '#late')
    await page.waitForSelector('#late')
    expect(await frames()).toEqual([BRAND])
    expect(await computed(page, '#late', 'marginTop')).toBe('36px')
    expect(await computed(page, 'body', 'cursor')).toBe('auto')
    expect(messages).toEqual([])
  })

  test('a route reached by a link is styled, and takes its global styles away', async () => {
    const { page, messages } = await open('/', '#solid')
    await page.getByRole('link', { name: 'Other page' }).click()
    await page.getByRole('combobox', { name: 'Size' }).click()
    expect(await computed(page, '[role=option] >> nth=0', 'display')).toBe('flex')
    await page.getByRole('option', { name: 'Large' }).click()
    expect(await computed(page, 'body', 'order')).toBe('3')
    await page.getByRole('link', { name: 'Back' }).click()
    await expect.poll(() => computed(page, 'body', 'order')).toBe('0')
    expect(messages).toEqual([])
  })
})
