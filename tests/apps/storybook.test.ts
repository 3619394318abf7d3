// A team's own Storybook, which installs the tarball, and ours, started with that team's theme.
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { root, run } from '../package/install.js'
import { computed } from '../pages/serve.js'
import { freePort, installApp, start } from './app.js'

const INK = 'rgb(40, 48, 122)'
const QUIET = ['--ci', '--host', '127.0.0.1', '--disable-telemetry', '--no-version-updates']
let app, browser

beforeAll(async () => {
  app = await installApp('storybook')
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await app?.remove()
})

/** Runs a Storybook for the tests of one group. `open` gives a new visitor's page. */
function serving(command) {
  let server, port
  beforeAll(async () => {
    port = await freePort()
    const [dir, ...args] = command()
    server = await start(dir, [...args, '-p', port, ...QUIET])
  })
  afterAll(() => server?.stop())
  return async function open(address) {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
    context.setDefaultTimeout(100_000)
    const page = await context.newPage()
    await page.goto(new URL(address, `http://127.0.0.1:${port}`).href)
    return { page, frame: page.frameLocator('#storybook-preview-iframe') }
  }
}

async function expectFill(frame, selector, color) {
  await frame.locator(selector).waitFor()
  await expect.poll(() => computed(frame, selector, 'backgroundColor')).toBe(color)
}

async function choose(page, menu, item) {
  await page.getByRole('button', { name: menu }).click()
  await page.getByRole('option', { name: item }).click()
}

describe('in a team’s Storybook', () => {
  const open = serving(() => [app.dir, 'node_modules/storybook/dist/bin/dispatcher.js', 'dev'])

  test('the toolbar sets theme, mode and direction', async () => {
    const { page, frame } = await open('?path=/story/app--buy')
    await expectFill(frame, '#buy', INK)
    expect(await computed(frame, '#buy', 'borderRadius')).toBe('1px')
    await choose(page, /^Mode/, 'Dark')
    await expectFill(frame, '#buy', 'rgb(170, 180, 240)')
    await choose(page, /^Theme/, 'partner')
    await expectFill(frame, '#buy', 'rgb(194, 56, 31)')
    await choose(page, /^Direction/, 'RTL')
    await expect.poll(() => computed(frame, '#buy', 'direction')).toBe('rtl')
    await page.close()
  })

  test('an MDX page shows the tokens in the toolbar’s mode, and copies one', async () => {
    const { page, frame } = await open('?path=/docs/tokens--docs&globals=mode:dark')
    await frame.getByText('#aab4f0').first().waitFor()
    await frame.getByTitle('Copy --color-ink').click()
    await frame.getByText('Copied --color-ink').waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('--color-ink')
    await page.close()
  })

  test('the studio reads a file, themes the other stories, and travels in a link', async () => {
    const { page, frame } = await open('?path=/story/app--studio')
    await frame.getByRole('button', { name: 'Import' }).click()
    const buffer = Buffer.from(':root { --primary: #006400 }')
    await frame
      .getByLabel('Token files')
      .setInputFiles({ name: 'a.css', mimeType: 'text/css', buffer })
    await frame.getByText('Read 1 token from a.css').waitFor()
    await frame.getByRole('button', { name: 'Copy link' }).click()
    await frame.getByText('Copied the link').waitFor()
    const link = await page.evaluate(() => navigator.clipboard.readText())
    await frame.getByText('Use in every story').click()
    await page.locator('#app--buy').click()
    await expectFill(frame, '#buy', 'rgb(0, 100, 0)')
    await page.close()

    const other = await open(link)
    const primary = other.frame.getByLabel('primary in light', { exact: true })
    await expect.poll(() => primary.inputValue()).toBe('#006400')
    await primary.fill('navy')
    await other.page.reload()
    await other.frame.getByText('a.css').first().waitFor()
    expect(await primary.inputValue()).toBe('navy')
    await other.page.close()
  })
})

describe('npm start with a theme file', () => {
  const open = serving(() => [root, 'scripts/start.js', join(app.dir, 'src/theme.ts')])

  test('shows our components in it, and its colours in the swatch picker', async () => {
    const { page, frame } = await open('?path=/story/all-components--all-components')
    await frame.getByRole('link', { name: 'Button', exact: true }).click()
    await page.locator('#actions-button--default').click()
    const button = '#storybook-root .ht-button'
    await expectFill(frame, button, INK)
    await page.locator('select[id^=control-][id$=color]').click()
    await page.getByTitle('$ink', { exact: true }).waitFor()
    await page.keyboard.type('error')
    await page.keyboard.press('Enter')
    await expectFill(frame, button, 'rgb(217, 33, 46)')
    await page.close()
  })

  test('says so if there is no such file', async () => {
    const { stderr } = await run(process.execPath, ['scripts/start.js', 'missing.ts'], root)
    expect(stderr).toContain('missing.ts: no such file.')
  })
})
