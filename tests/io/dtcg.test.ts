import { expect, test } from 'vitest'
import { color, legacy, load, loadOne } from './sources.js'

test.each([
  ['srgb', [1, 0, 1]],
  ['srgb-linear', [1, 0, 1]],
  ['hsl', [300, 100, 50]],
  ['hwb', [300, 0, 0]],
  ['lab', [60.17, 93.54, -60.5]],
  ['lch', [60.17, 111.4, 327.11]],
  ['oklab', [0.70167, 0.27457, -0.16916]],
  ['oklch', [0.70167, 0.32249, 328.363]],
  ['display-p3', [0.91749, 0.20029, 0.96753]],
  ['a98-rgb', [0.85859, 0, 0.98107]],
  ['prophoto-rgb', [0.80049, 0.31702, 0.93316]],
  ['rec2020', [0.81928, 0.2538, 0.95511]],
  ['xyz-d65', [0.59287, 0.28483, 0.96986]],
  ['xyz-d50', [0.57914, 0.28311, 0.72802]],
])('magenta is read from its components in %s', (colorSpace, components) => {
  const tokens = loadOne({ a: color({ colorSpace, components, alpha: 0.2 }) })
  expect(tokens.color('a')).toMatch(/^#f[ef]0[0-4]f[ef]33$/)
})

test('a wide colour keeps its space, and none is a component', () => {
  const { theme } = loadOne({
    wide: color({ colorSpace: 'display-p3', components: [0, 1, 0] }),
    white: color({ colorSpace: 'hsl', components: ['none', 0, 100] }),
  })
  expect(theme.colors).toEqual({ wide: 'color(display-p3 0 1 0)', white: 'hsl(none 0% 100%)' })
})

test('components win over a hex that disagrees', () => {
  const value = { colorSpace: 'srgb', components: [1, 0, 0], hex: '#00ff00' }
  expect(loadOne({ a: color(value) }).color('a')).toBe('#ff0000')
})

test('an opaque override of a translucent colour is opaque', () => {
  const tokens = load({
    'a.json': { veil: color({ colorSpace: 'srgb', components: [0, 0, 0], alpha: 0.5 }) },
    'b.json': { veil: color({ colorSpace: 'srgb', components: [1, 1, 1] }) },
  })
  expect(tokens.color('veil')).toBe('#ffffff')
  expect(tokens.warnings).toEqual([expect.stringMatching(/b.json: replaces 1 token.*veil/)])
})

test('a token under another token is imported too', () => {
  const dtcg = loadOne({ link: color('#111111', { hover: color('#222222') }) })
  const older = loadOne({ link: legacy('#111111', 'color', { hover: legacy('#222222') }) })
  for (const { theme } of [dtcg, older]) {
    expect(theme.colors).toEqual({ link: { default: '#111111', hover: '#222222' } })
  }
})

test('a reference finds names that start with value, or are value', () => {
  const tokens = loadOne({
    chart: { valueHigh: { value: '#111111' }, value: { value: '#222222' } },
    a: { value: '{chart.valueHigh}' },
    b: { value: '{chart.valueHigh.value}' },
    c: { value: '{chart.value}' },
    d: { value: '{chart.value.value}' },
  })
  expect(['a', 'b', 'c', 'd'].map((path) => tokens.color(path))).toEqual([
    '#111111',
    '#111111',
    '#222222',
    '#222222',
  ])
})

test('aliases stay aliases, and $root is the default shade', () => {
  const { theme, names } = loadOne({
    color: {
      $type: 'color',
      brand: { $root: { $value: '#112233' }, soft: { $value: '{color.brand.$root}' } },
      link: { $value: '{color.brand.soft}' },
    },
  })
  expect(theme.colors).toEqual({
    brand: { default: '#112233', soft: '$brand' },
    link: '$brand-soft',
    primary: '$brand',
  })
  expect(names['color.brand.$root']).toBe('$brand')
})

test('a $ref reaches a token, its value or one component', () => {
  const tokens = loadOne({
    'a/b': color({ colorSpace: 'srgb', components: [0.2, 0.4, 1] }),
    whole: { $ref: '#/a~1b' },
    value: color({ $ref: '#/a~1b/$value' }),
    direct: { $type: 'color', $ref: '#/a~1b/$value' },
    part: color({ colorSpace: 'srgb', components: [{ $ref: '#/a~1b/$value/components/1' }, 0, 0] }),
  })
  expect(tokens.theme.colors).toMatchObject({ whole: '$a-b', value: '$a-b', direct: '$a-b' })
  expect(tokens.color('part')).toBe('#660000')
})

test('a $ref into another file brings what its tokens refer to', () => {
  const tokens = load({
    'main.json': { ui: { $ref: './lib.json#/ui', own: color('#000000') } },
    'lib.json': { red: color('#ff0000'), ui: { danger: color('{red}'), own: color('#ffffff') } },
  })
  expect([tokens.color('ui.danger'), tokens.color('ui.own')]).toEqual(['#ff0000', '#000000'])
})

test('$extends inherits through a chain and across files, and own tokens win', () => {
  const tokens = load({
    'c.json': { c: { $extends: '{b}', edge: color('#333333') } },
    'b.json': { b: { $extends: '{a}', fill: { $value: '#222222' } } },
    'a.json': { a: { $type: 'color', fill: { $value: '#111111' }, ink: { $value: 'white' } } },
  })
  expect(tokens.theme.colors.c).toEqual({ fill: '#222222', ink: 'white', edge: '#333333' })
})

const resolver = (modifiers) => ({
  version: '2025.10',
  sets: { base: { sources: [{ $ref: 'base.json' }] } },
  modifiers,
  resolutionOrder: [
    { $ref: '#/sets/base' },
    ...Object.keys(modifiers).map((name) => ({ $ref: `#/modifiers/${name}` })),
  ],
})

test('the modifiers of a resolver combine into modes, with light as the base', () => {
  const tokens = load({
    'base.json': { link: color('{accent}') },
    'theme.resolver.json': resolver({
      theme: {
        default: 'dark',
        contexts: { dark: [{ page: color('#000') }], light: [{ page: color('#fff') }] },
      },
      brand: { contexts: { one: [{ accent: color('#f00') }], two: [{ accent: color('#00f') }] } },
    }),
  })
  expect(tokens.modes).toEqual(['light', 'dark', 'two', 'two-dark'])
  expect(tokens.defined.modes['two-dark'].scheme).toBe('dark')
  expect(
    tokens.modes.map((mode) => tokens.color('page', mode) + tokens.color('link', mode)),
  ).toEqual(['#ffffff#ff0000', '#000000#ff0000', '#ffffff#0000ff', '#000000#0000ff'])
})

test('other types go to their scales', () => {
  const px = (value) => ({ value, unit: 'px' })
  const { theme, warnings } = loadOne({
    gutter: { $type: 'dimension', $value: px(16) },
    radius: { card: { $type: 'dimension', $value: '{gutter}' } },
    quick: { $type: 'duration', $value: { value: 0.1, unit: 's' } },
    lift: {
      $type: 'shadow',
      $value: { color: '#0003', offsetX: px(0), offsetY: px(2), blur: px(4), spread: px(0) },
    },
    title: {
      $type: 'typography',
      $value: { fontFamily: ['Open Sans', 'serif'], fontSize: px(32), fontWeight: 'semi-bold' },
    },
    ease: { $type: 'cubicBezier', $value: [0, 0, 1, 1] },
  })
  expect(theme).toEqual({
    space: { gutter: '16px' },
    radii: { card: '$space$gutter' },
    durations: { quick: '0.1s' },
    shadows: { lift: '0px 2px 4px 0px #0003' },
    fonts: { title: '"Open Sans", serif' },
    fontSizes: { title: '32px' },
    fontWeights: { title: '600' },
    textStyles: { title: { fontFamily: '$title', fontSize: '$title', fontWeight: '$title' } },
    easings: { ease: 'cubic-bezier(0, 0, 1, 1)' },
  })
  expect(warnings).toEqual([])
})

test.each([
  [{ colorSpace: 'srgb', components: [51, 102, 204] }, '#3366cc'],
  [{ colorSpace: 'okhsl', components: [260, 0.8, 0.5], hex: '#3366cc' }, '#3366cc'],
  [{ h: 220, s: 0.6, l: 0.5 }, '#3366cc'],
  [{ h: 220, s: 60, l: 50 }, '#3366cc'],
])('%j, which the standard does not allow, is read as it was meant', (value, expected) => {
  expect(loadOne({ a: color(value) }).color('a')).toBe(expected)
})

test('a resolver in the form of the first drafts gives its modes', () => {
  const values = [
    { name: 'light', values: ['b.json'] },
    { name: 'dark', values: ['c.json'] },
  ]
  const { theme, warnings } = load({
    'index.json': { sets: [{ values: ['a.json'] }], modifiers: [{ name: 'theme', values }] },
    'a.json': { ink: color('#111') },
    'b.json': { link: color('{ink}') },
    'c.json': { link: color('#eee') },
  })
  expect([theme, warnings]).toEqual([
    { colors: { ink: '#111', link: '$ink' }, modes: { dark: { colors: { link: '#eee' } } } },
    [],
  ])
})
