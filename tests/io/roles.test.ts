import { ImportError } from 'huetype/io'
import { checkContrast, resolveColor } from 'huetype/tokens'
import { expect, test } from 'vitest'
import { color, load, loadOne } from './sources.js'

const [TEAL, MINT, RED] = ['#0d6b63', '#7fe0d4', '#b3122a']

/** A flat palette by dotted path. */
const rolesOf = (palette) => loadOne(palette).roles

test.each([
  ['primary', 'brand.600'],
  ['primary', 'color.action.primary'],
  ['primary', 'color.background.brand.default'],
  ['primary', 'colorBrandBackground'],
  ['primary', 'palette.primary.main'],
  ['primary', 'interactive-01'],
  ['primary', 'accent'],
  ['error', 'destructive'],
  ['error', 'status.critical'],
  ['error', 'bgColor.negative.emphasis'],
  ['success', 'positive.500'],
  ['text', 'foreground'],
  ['text', 'onSurface'],
  ['text', 'text.primary'],
])('$%s is taken from %s', (role, path) => {
  expect(rolesOf({ [path]: TEAL })).toEqual({ [role]: path })
})

test.each(['canvas', 'body-bg', 'background.primary', 'bg.default'])('%s is the page', (path) => {
  expect(rolesOf({ [path]: '#fdfbf6' })).toEqual({ background: path })
})

test.each([
  { blue: TEAL },
  { 'icon.brand': TEAL },
  { accent: '#f4f4f5' },
  { 'background.danger': '#fff0f0' },
  { danger: '#555555' },
  { canvas: '#777777' },
  { foreground: '#eeeeee' },
  { card: '#fafafa' },
  { brand: color(TEAL, { $deprecated: true }) },
])('nothing is guessed from %j', (palette) => {
  expect(rolesOf(palette)).toEqual({})
})

test.each([
  [[100, 400, 600, 900], 600],
  [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 9],
  [[10, 40, 50, 60, 80, 99, 100], 40],
])('of the shades %j, %i stands for the scale', (shades, middle) => {
  const brand = Object.fromEntries(shades.map((shade) => [shade, TEAL]))
  expect(rolesOf({ brand, accent: RED }).primary).toBe(`brand.${middle}`)
})

test.each([
  ['brand', 'on-primary'],
  ['brand', 'text.on-brand'],
  ['button.primary.background', 'button.primary.text'],
])('the label of %s is %s', (fill, label) => {
  expect(rolesOf({ [fill]: TEAL, [label]: '#fff' })).toEqual({ primary: fill, 'primary-on': label })
})

test('a role, its label and its hover follow their tokens into each mode', () => {
  const { defined, theme } = loadOne(
    `:root { --x-brand: ${TEAL}; --x-on-brand: #fff; --x-brand-hover: #0a554f; --x-bg: #fff; --x-fg: #111 }
     .dark { --x-brand: ${MINT}; --x-on-brand: #000; --x-brand-hover: #a0eee4; --x-bg: #111; --x-fg: #eee }`,
    'a.css',
  )
  expect(theme.colors.primary).toEqual({
    default: '$x-brand',
    on: '$x-on-brand',
    hover: '$x-brand-hover',
  })
  const inDark = ['$primary', '$primary-on', '$text'].map((it) => resolveColor(defined, it, 'dark'))
  expect(inDark).toEqual([MINT, '#000', '#eee'])
  expect(checkContrast(defined)).toEqual([])
})

test("text that does not follow the dark mode gives way to huetype's there", () => {
  const { defined } = loadOne(
    ':root { --canvas: #fff; --fg: #222 } .dark { --canvas: #111 }',
    'a.css',
  )
  expect(resolveColor(defined, '$text')).toBe('#222')
  expect([defined.modes.dark, checkContrast(defined)]).toEqual([{ scheme: 'dark' }, []])
})

test.each([
  ['--bg: #fff; --muted-foreground: #555', '$muted-foreground'],
  ['--bg: #fff; --muted-foreground: #ccc', '$text'],
  ['--muted-foreground: #555', '$text'],
])('a muted that is a fill stays one, and with %s quiet text is %s', (more, text) => {
  const { theme, defined } = loadOne(`:root { --muted: #f2f2f2; ${more} }`, 'a.css')
  expect(theme.colors.muted).toMatchObject({ default: '#f2f2f2', text })
  expect(checkContrast(defined)).toEqual([])
})

test('a mode with a dark page is dark, whatever its name', () => {
  const css = ':root { --bg: #fff; --fg: #111 } [data-theme=coal] { --bg: #111; --fg: #eee }'
  expect(loadOne(css, 'a.css').defined.modes.coal).toEqual({ scheme: 'dark' })
})

test('the colour that follows the mode wins a role from its seed', () => {
  const { color: at, defined } = loadOne({
    coreColors: { primary: RED },
    schemes: { light: { primary: TEAL }, dark: { primary: MINT } },
  })
  expect([defined.colors.primary, resolveColor(defined, '$primary', 'dark')]).toEqual([TEAL, MINT])
  expect(at('coreColors.primary')).toBe(RED)
})

test.each(['color.rust', '$rust'])('the pick %s moves a token out of its way', (primary) => {
  const tokens = { primary: color(MINT), 'primary-on': color('#000'), rust: color(RED) }
  const files = { 'a.json': { color: { ...tokens, link: color('{color.primary}') } } }
  const { defined, color: at, warnings } = load(files, { roles: { primary } })
  expect([defined.colors.primary, defined.colors['primary-on']]).toEqual([RED, undefined])
  expect([at('color.primary'), at('color.link')]).toEqual([MINT, MINT])
  expect(warnings[0]).toBe(
    'a.json: color.primary makes way for color.rust, so it is $color-primary.',
  )
})

test.each([
  [{ primry: 'sea.5' }, 'Unknown role primry. Did you mean primary?'],
  [
    { primary: 'sea' },
    'Role primary: no colour was imported from sea. Name one shade, such as sea.5.',
  ],
])('the pick %j is an error', (roles, message) => {
  expect(() => load({ 'a.json': { sea: { 5: TEAL } } }, { roles })).toThrow(
    new ImportError(message),
  )
})
