import { readFileSync } from 'node:fs'
import { defineConfig, parse } from '@terrazzo/parser'
import { exportCss, exportDtcg, exportTailwind, importTokens } from 'huetype/io'
import { defaultTheme, defineTheme, resolveColor, scale } from 'huetype/tokens'
import { describe, expect, test } from 'vitest'
import { load, loadOne, sources } from './sources.js'

const varied = defineTheme({
  colors: {
    brand: scale('#518AE3'),
    base: { color: 'rebeccapurple', 'a--b': 'rgba(234, 234, 234, 0.7)' },
    'ink-2': 'color(display-p3 0 1 0)',
    primary: { default: '$brand-600', on: 'white' },
    tint: '$primary/10',
    current: 'currentColor',
    same: '$current',
    link: '$primary',
    glow: 'hsl(200 50% 50%)',
    halo: '$glow',
  },
  space: { gutter: '$4', wide: 'calc($4 * 2)', fluid: 'clamp(1rem, 2vw, 2rem)', em: '1.5em' },
  radii: { card: '$space$gutter' },
  lineHeights: { fixed: '20px' },
  shadows: { ring: 'inset 0 0 0 2px $colors$primary' },
  modes: {
    dark: { colors: { primary: '$brand-400', glow: 'linear-gradient(red, blue)' } },
    dim: { scheme: 'dark', colors: { background: '#222' } },
    'not-dark': { space: { gutter: '$2' } },
  },
})

const wide = defineTheme({
  sizes: { rail: 72, half: '50%', gap: '$4' },
  borderWidths: { hair: 1 },
  letterSpacings: { loose: '0.04em', fixed: '1px' },
  easings: { out: 'ease-out', own: 'cubic-bezier(0, 0, 0.5, 1)', jump: 'steps(2)' },
  opacities: { veil: 0.6 },
  gradients: {
    dusk: 'linear-gradient(90deg, $primary, #000 80%)',
    sun: 'radial-gradient(red, tan)',
  },
  textStyles: {
    body: { fontFamily: '$sans', fontSize: '$md', fontWeight: 400, lineHeight: 1.4 },
    note: { fontSize: '11px' },
    lead: '$body',
  },
  scales: { blur: { sm: '4px', same: '$sm' }, cursor: { drag: 'grab' } },
  media: { tablet: '(min-width: 700px)', odd: '(hover: none), print' },
  modes: {
    dark: { opacities: { veil: 0.8 } },
    roomy: { sizes: { rail: 96 }, textStyles: { note: { fontSize: '13px' } } },
    stark: {
      extends: ['dark', 'roomy'],
      media: '(prefers-contrast: more)',
      sizes: { rail: 72 },
      scales: { blur: { sm: '0px' } },
    },
  },
})

const themes = {
  wide,
  default: defaultTheme,
  varied,
  'light only': defineTheme({ colors: { text: '#111' } }),
}

const colorsOf = (theme, mode) =>
  Object.keys(theme.colors).map((name) => resolveColor(theme, `$${name}`, mode))

describe.each(Object.entries(themes))('the %s theme as DTCG', (_, theme) => {
  test.each([false, true])('imports as the same theme (split: %s)', (split) => {
    const { defined, warnings } = load(exportDtcg(theme, { split }).files)
    expect(warnings).toEqual([])
    expect({ ...defined, source: defined.source.values }).toEqual({
      ...theme,
      source: theme.source.values,
    })
    for (const mode of Object.keys(theme.modes)) {
      const inOrder = { ...defined, colors: theme.colors }
      expect(colorsOf(inOrder, mode)).toEqual(colorsOf(theme, mode))
    }
  })

  test('passes Terrazzo and its lint rules', async () => {
    const { resolver } = await terrazzo(theme)
    expect(resolver.apply({})['color.background'].$type).toBe('color')
  })
})

function terrazzo(theme) {
  const cwd = new URL('file:///tokens/')
  const src = exportDtcg(theme).files['theme.resolver.json']
  const filename = new URL('theme.resolver.json', cwd)
  return parse([{ filename, src }], { config: defineConfig({}, { cwd }) })
}

test('Terrazzo follows exported aliases into each mode', async () => {
  const { resolver } = await terrazzo(varied)
  for (const mode of Object.keys(varied.modes)) {
    const link = resolver.apply({ mode })['color.link']
    expect(link.$value.hex).toBe(resolveColor(varied, '$link', mode))
    expect(link.aliasOf).toMatch(/^color\.brand\.[46]00$/)
  }
})

test('what DTCG cannot hold is named', () => {
  expect(exportDtcg(varied).warnings).toEqual([
    expect.stringMatching(/colors\.current.*space\.fluid/),
  ])
  expect(exportDtcg(defaultTheme).warnings).toEqual([])
})

test("a value edited in another tool wins over the theme's old spelling", () => {
  const tokens = JSON.parse(exportDtcg(varied, { split: true }).files['light.tokens.json'])
  tokens.color.tint.$value = { colorSpace: 'srgb', components: [1, 0, 0] }
  expect(loadOne(tokens).theme.colors.tint).toBe('#ff0000')
})

test('exported CSS imports with the same colours in each mode', () => {
  const theme = defineTheme({
    colors: { brand: scale('#518ae3'), primary: '$brand-600' },
    modes: {
      dark: { colors: { primary: '$brand-400' } },
      dim: { scheme: 'dark', colors: { background: '#222' } },
      sepia: { colors: { surface: '#fed' } },
    },
  })
  const again = defineTheme(importTokens(sources({ 'theme.css': exportCss(theme) })).theme)
  expect(again.modes).toEqual(theme.modes)
  for (const mode of Object.keys(theme.modes)) {
    expect(colorsOf({ ...again, colors: theme.colors }, mode)).toEqual(colorsOf(theme, mode))
  }
})

test.each(Object.entries({ exportCss, exportTailwind }))(
  'the sheet of %s imports with the same names',
  (_, write) => {
    const added = {
      space: { 'size-lg': '3px' },
      radii: { 'card-radius': '$full' },
      fontSizes: { 'text-xl': '2rem' },
    }
    const theme = defineTheme(added)
    const again = loadOne(write(theme), 'theme.css')
    expect(again.warnings).toEqual([])
    expect(again.theme).toMatchObject(added)
    expect(again.defined.durations).toEqual(theme.durations)
  },
)

/** A theme's tokens, and when its modes apply. */
const essence = (theme) => ({
  ...theme,
  palette: undefined,
  source: Object.entries(theme.source.modes).map(([name, mode]) => [
    name,
    mode.extends,
    mode.media,
  ]),
})

test.each(Object.entries({ exportCss, exportTailwind }))(
  'every scale, query and mode comes back from %s',
  (_, write) => {
    const { defined, warnings, theme } = loadOne(write(wide), 'theme.css')
    const spelt = (it) => JSON.parse(JSON.stringify(essence(it)).replace(/\b0(?=\.)|(?<=,) /g, ''))
    expect([spelt(defined), warnings]).toEqual([spelt(wide), []])
    expect(theme.modes.stark).toMatchObject({
      sizes: { rail: '72px' },
      scales: { blur: { sm: '0px' } },
    })
  },
)

test('what a mode extends, and undoes of it, comes back from DTCG', () => {
  const { stark } = load(exportDtcg(wide).files).defined.source.modes
  expect(stark).toMatchObject(wide.source.modes.stark)
})

test('Terrazzo reads the new scales as their DTCG types', async () => {
  const tokens = (await terrazzo(wide)).resolver.apply({})
  const paths = ['text-style.body', 'gradient.dusk', 'ease.out', 'media.tablet', 'blur.sm']
  expect(paths.map((path) => tokens[path].$type).join()).toBe(
    'typography,gradient,cubicBezier,dimension,dimension',
  )
})

test.each(['css.css', 'tailwind.css', 'dtcg.json'])(
  'the %s of huetype 0.1 imports whole',
  (name) => {
    const text = readFileSync(new URL(`../cli/released/${name}.txt`, import.meta.url), 'utf8')
    const { defined, warnings } = loadOne(text, name)
    expect([warnings, resolveColor(defined, '$link', 'dark')]).toEqual([[], '#a5b4fc'])
    expect([defined.space.sidebar, defined.fontSizes['text-field-height']]).toEqual([
      '280px',
      '40px',
    ])
  },
)
