import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { output, root } from '../package/install.js'
import { computed, recordFrames, watchConsole } from '../pages/serve.js'
import { freePort, installApp, start } from './app.js'
import { newerNode, preferNewerNode } from './newer-node.js'

const ASTRO = 'node_modules/.bin/astro'
const [BRAND, DARK_BRAND] = ['rgb(81, 138, 227)', 'rgb(170, 204, 255)']

test.each(['components/theme.tsx', 'layouts/page.astro'])('the docs show the tested %s', (file) => {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  expect(read('docs/frameworks.md')).toContain(read(`tests/apps/astro/src/${file}`))
})

describe.runIf(newerNode)('in Astro', () => {
  let app, server, browser

  beforeAll(async () => {
    preferNewerNode()
    app = await installApp('astro')
    await output(newerNode, [ASTRO, 'build'], app.dir)
    const address = ['--host', '127.0.0.1', '--port', await freePort()]
    server = await start(app.dir, [ASTRO, 'preview', ...address], newerNode)
    browser = await launchBrowser()
  })

  afterAll(async () => {
    await browser?.close()
    await server?.stop()
    await app?.remove()
  })

  async function open(options = {}) {
    const page = await browser.newPage(options)
    onTestFinished(() => page.close())
    const messages = watchConsole(page)
    const frames = await recordFrames(page, '#solid')
    await page.goto(server.url, { waitUntil: 'networkidle' })
    return { page, messages, frames }
  }

  async function follow(page, name) {
    await page.getByRole('link', { name }).click()
    await page.getByRole('link', { name }).waitFor({ state: 'detached' })
    await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' })
  }

  async function popupLook(page) {
    await page.getByRole('combobox', { name: 'Size' }).click()
    const option = page.getByRole('option', { name: 'Large' })
    const look = await option.evaluate((element) => {
      const { display, padding } = getComputedStyle(element)
      return { display, padding }
    })
    await option.click()
    return look
  }

  test('a page is styled with JavaScript off', async () => {
    const { page } = await open({ javaScriptEnabled: false })
    expect(await computed(page, '#solid', 'backgroundColor')).toBe(BRAND)
  })

  test('popups stay styled as the ClientRouter swaps pages, and no sheet piles up', async () => {
    const { page, messages } = await open()
    const look = await popupLook(page)
    expect(look.display).toBe('flex')
    await page.evaluate(() => (globalThis.sameDocument = true))
    const counts = []
    for (const link of ['Other page', 'Back', 'Other page', 'Back']) {
      await follow(page, link)
      expect(await popupLook(page)).toEqual(look)
      counts.push(await page.locator('style').count())
    }
    expect(counts[3]).toBe(counts[1])
    expect(await page.evaluate(() => globalThis.sameDocument)).toBe(true)
    expect(messages).toEqual([])
  })

  test('an island with no provider sets the mode, which holds in every frame after', async () => {
    const { page, messages, frames } = await open()
    await page.click('#mode')
    await page.reload({ waitUntil: 'networkidle' })
    for (const link of ['Other page', 'Back']) {
      await follow(page, link)
      await page.waitForSelector('#mode:text("dark")')
    }
    expect(await frames()).toEqual([DARK_BRAND])
    await page.click('#mode')
    await expect.poll(() => computed(page, '#solid', 'backgroundColor')).toBe(BRAND)
    expect(messages).toEqual([])
  })
})
