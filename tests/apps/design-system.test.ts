// A library with a system of its own, built and packed, in a Next app with another theme.
import { cp, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'
import { output, pack, root, scratch } from '../package/install.js'
import { computed, watchConsole } from '../pages/serve.js'
import { COMPILERS, readFiles } from '../types/compile.js'
import { start } from './app.js'

const NEXT = 'node_modules/next/dist/bin/next'
const INSTALL = ['install', '--no-save', '--prefer-offline', '--no-audit', '--no-fund']
const [GREEN, CORAL, INK] = ['rgb(10, 107, 77)', 'rgb(194, 56, 31)', 'rgb(40, 48, 122)']
const DARK_INK = 'rgb(170, 180, 240)'
let folder, library, app, server, browser

beforeAll(async () => {
  folder = await scratch()
  await cp(join(root, 'tests/apps/design-system'), folder.dir, { recursive: true })
  library = join(folder.dir, 'library')
  app = join(folder.dir, 'app')
  const huetype = await pack(folder.dir)

  await output('npm', [...INSTALL, huetype], library)
  await output('npm', ['run', 'build'], library)
  await output('npm', ['pack', '--pack-destination', folder.dir], library)

  await output('npm', [...INSTALL, huetype, join(folder.dir, 'acme-ui-1.0.0.tgz')], app)
  await output(process.execPath, [NEXT, 'build'], app)
  server = await start(app, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'])
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await server?.stop()
  await folder?.remove()
})

async function open(options = {}) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  const messages = watchConsole(page)
  await page.goto(server.url, { waitUntil: 'networkidle' })
  return { page, messages }
}

test('the library declares no Register, and names only what huetype exports', () => {
  const files = Object.entries(readFiles(join(app, 'node_modules/@acme/ui/dist')))
  const declarations = files.filter(([name]) => name.endsWith('.d.ts'))
  expect(declarations).toHaveLength(4)
  for (const [, text] of declarations) expect(text).not.toMatch(/Register|huetype\/|\bany\b/)
})

test.for(Object.entries(COMPILERS))('TypeScript %s checks the app', async ([, name]) => {
  expect(await readFile(join(app, 'tsconfig.json'), 'utf8')).toContain('**/*.tsx')
  const tsc = join(root, 'node_modules', name, 'bin/tsc')
  const flags = ['--strict', '--incremental', 'false']
  expect(await output(process.execPath, [tsc, '-p', '.', ...flags], app)).toBe('')
})

test("with no JavaScript, the library's components take the app's values", async () => {
  const { page } = await open({ javaScriptEnabled: false })
  expect(await computed(page, '#chip', 'backgroundColor')).toBe(GREEN)
  expect(await computed(page, '#chip', 'paddingLeft')).toBe('28px')
  expect(await computed(page, '#chip', 'fontSize')).toBe('13px')
  expect(await computed(page, '#ink', 'backgroundColor')).toBe(INK)
  expect(await computed(page, '#ink', 'paddingLeft')).toBe('4px')
  expect(await computed(page, '#tag', 'backgroundColor')).toBe(CORAL)
  expect(await computed(page, '#tag', 'outlineColor')).toBe(CORAL)
  expect(await computed(page, '#action', 'minWidth')).toBe('120px')
  expect(await page.getAttribute('#action', 'data-size')).toBe('lg')
  expect(await computed(page, '#cell', 'paddingLeft')).toBe('28px')
})

test("with no JavaScript, the library's look reaches all that is drawn as a Button", async () => {
  const { page } = await open({ javaScriptEnabled: false })
  for (const id of ['#action', '#raised', '#trigger']) {
    expect(await computed(page, id, 'borderRadius')).toBe('9999px')
  }
  expect(await computed(page, '#raised', 'backgroundColor')).toBe(CORAL)
  expect(await computed(page, '#raised', 'paddingLeft')).toBe('28px')
  expect(await computed(page, '#trigger', 'backgroundColor')).toBe(GREEN)
  expect(await computed(page, '#trigger', 'boxShadow')).toBe(`${INK} 0px 2px 0px 0px`)
})

test("the library's media and dark mode hold in the app", async () => {
  const { page } = await open({ viewport: { width: 600, height: 800 }, colorScheme: 'dark' })
  expect(await computed(page, '#chip', 'paddingLeft')).toBe('8px')
  expect(await computed(page, '#ink', 'backgroundColor')).not.toBe(DARK_INK)
  await page.setViewportSize({ width: 800, height: 800 })
  await expect.poll(() => computed(page, '#ink', 'backgroundColor')).toBe(DARK_INK)
})

test('the same components hydrate and update in a Client Component', async () => {
  const { page, messages } = await open()
  expect(await computed(page, '#size', 'backgroundColor')).not.toBe(INK)
  await page.getByRole('combobox', { name: 'Size' }).click()
  await page.getByRole('option', { name: 'Large' }).click()
  await expect.poll(() => computed(page, '#size', 'backgroundColor')).toBe(INK)
  expect(messages).toEqual([])
})
