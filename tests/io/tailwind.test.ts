import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { ThemeProvider, ThemeScope } from 'huetype'
import { exportTailwind } from 'huetype/io'
import { defineTheme, extendTheme } from 'huetype/tokens'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { compile } from 'tailwindcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../../scripts/browser.js'

const [LIGHT, DARK, SEPIA, OWN] = [1, 2, 3, 4].map((n) => `rgb(${n}, 0, 0)`)

const theme = defineTheme({
  // Tailwind has a red-500 of its own, under the same variable.
  colors: { brand: { 500: LIGHT }, red: { 500: OWN }, primary: '$brand-500' },
  space: { gutter: '20px', md: '7px' },
  radii: { md: '9px' },
  fonts: { sans: 'serif' },
  sizes: { rail: 72 },
  borderWidths: { thick: 5 },
  letterSpacings: { loose: '2px' },
  opacities: { veil: 0.6 },
  easings: { jump: 'steps(2)' },
  gradients: { dusk: 'linear-gradient($red-500, $red-500)' },
  textStyles: { note: { fontSize: 11 } },
  scales: { blur: { mist: '3px' } },
  media: { any: '(min-width: 1px), print', never: '(max-width: 1px)' },
  modes: {
    dark: { colors: { brand: { 500: DARK } } },
    sepia: { colors: { brand: { 500: SEPIA } }, space: { gutter: '30px' } },
  },
})

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

/** Builds the page's classes with Tailwind, and gives a property of each `<p>`. */
async function computed(html, properties, { colorScheme = 'light' } = {}) {
  const tailwind = readFileSync(
    createRequire(import.meta.url).resolve('tailwindcss/index.css'),
    'utf8',
  )
  const compiler = await compile('@import "tailwindcss"; @import "./huetype.css";', {
    loadStylesheet: async (path, base) => ({
      path,
      base,
      content: path === 'tailwindcss' ? tailwind : exportTailwind(theme),
    }),
  })
  const css = compiler.build(
    [...html.matchAll(/class="(.*?)"/g)].flatMap(([, list]) => list.split(' ')),
  )
  const page = await browser.newPage({ colorScheme })
  await page.setContent(`${html}<style>${css}</style>`)
  return page.$$eval(
    'p',
    (all, names) => all.flatMap((p) => names.map((name) => getComputedStyle(p)[name])),
    properties,
  )
}

const P = '<p class="bg-brand-500"></p>'

test('a utility follows modes, nested to any depth', async () => {
  const html = `${P}<div data-mode="dark">${P}<div data-mode="light">${P}<div class="dark">${P}</div></div></div><div data-mode="sepia">${P}</div>`
  expect(await computed(html, ['backgroundColor'])).toEqual([LIGHT, DARK, LIGHT, DARK, SEPIA])
  expect(await computed(P, ['backgroundColor'], { colorScheme: 'dark' })).toEqual([DARK])
})

test("the theme's colour wins over Tailwind's, whose others remain", async () => {
  const html = '<p class="bg-red-500"></p><p class="bg-red-600"></p><p class="bg-brand-500/50"></p>'
  expect(await computed(html, ['backgroundColor'])).toEqual([
    OWN,
    expect.stringMatching(/^oklch\(0\.577 /),
    expect.stringMatching(/ \/ 0\.5\)$/),
  ])
})

test('the other scales are utilities too', async () => {
  const html =
    '<div data-mode="sepia"><p class="p-gutter rounded-md z-popup duration-fast max-w-md"></p></div>'
  const properties = [
    'padding',
    'borderRadius',
    'zIndex',
    'transitionDuration',
    'maxWidth',
    'fontFamily',
  ]
  expect(await computed(html, properties)).toEqual([
    '30px',
    '9px',
    theme.zIndices.popup,
    '0.12s',
    '448px',
    'serif',
  ])
})

test.each([
  ['w-rail', 'width', '72px'],
  ['border-thick', 'borderTopWidth', '5px'],
  ['tracking-loose', 'letterSpacing', '2px'],
  ['opacity-veil', 'opacity', '0.6'],
  ['ease-jump', 'transitionTimingFunction', 'steps(2)'],
  ['bg-dusk', 'backgroundImage', `linear-gradient(${OWN}, ${OWN})`],
  ['text-style-note', 'fontSize', '11px'],
  ['blur-mist', 'filter', 'blur(3px)'],
  ['any:h-rail never:h-0', 'height', '72px'],
])('%s sets %s', async (name, property, value) => {
  expect(await computed(`<p class="${name}"></p>`, [property])).toEqual([value])
})

test('a utility follows ThemeProvider and ThemeScope, even if its sheet loads last', async () => {
  const p = h('p', { className: 'bg-brand-500 text-primary' })
  const live = extendTheme(theme, { modes: { dark: { colors: { brand: { 500: SEPIA } } } } })
  const app = h(
    ThemeProvider,
    { theme: live, mode: 'dark' },
    p,
    h(ThemeScope, { mode: 'light' }, p),
    h(ThemeScope, { colors: { 'brand-500': OWN } }, p, h(ThemeScope, { mode: 'light' }, p)),
  )
  expect(await computed(renderToString(app), ['backgroundColor', 'color'])).toEqual(
    [SEPIA, LIGHT, OWN, OWN].flatMap((value) => [value, value]),
  )
})
