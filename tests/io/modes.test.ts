import { resolveColor } from 'huetype/tokens'
import { expect, test } from 'vitest'
import { color, load, loadOne, sources } from './sources.js'

const page = (value) => ({ page: color(value) })

test('files or folders named light and dark are those modes, in any order', () => {
  for (const [light, dark] of [
    ['light.json', 'dark.json'],
    ['light/roles.json', 'dark/roles.json'],
    ['roles.json', 'rolesDark.tokens.json'],
  ]) {
    const tokens = load({ [dark]: page('#000'), [light]: page('#fff') })
    expect([tokens.color('page'), tokens.color('page', 'dark')]).toEqual(['#ffffff', '#000000'])
  }
})

test('a folder above all the files, or a colour called dark, makes no mode', () => {
  const { theme } = load({
    'dark/dark-blue.json': { navy: color('#003') },
    'dark/light-blue.json': { sky: color('#ccf') },
    'dark/more.json': { light: { 100: '#eee' }, dark: { 100: '#111' } },
  })
  expect(Object.keys(theme.colors)).toEqual(['navy', 'sky', 'light', 'dark'])
  expect(theme.modes).toBeUndefined()
})

test('a second dark file is a dark mode of its own', () => {
  const { theme } = load({
    'light.json': page('#fff'),
    'dark-dimmed.json': page('#222'),
    'dark.json': page('#000'),
  })
  expect(theme.modes).toEqual({
    dark: { colors: { page: '#000' } },
    'dimmed-dark': { scheme: 'dark', colors: { page: '#222' } },
  })
})

test('light and dark groups that are referred to keep their paths, and gain a token that switches', () => {
  const tokens = loadOne({ light: page('#fff'), dark: page('#000'), code: color('{dark.page}') })
  expect([tokens.color('code'), tokens.color('page'), tokens.color('page', 'dark')]).toEqual([
    '#000000',
    '#ffffff',
    '#000000',
  ])
})

test.each([
  color('#fff', { $extensions: { mode: { light: '#fff', dark: '#000' } } }),
  color({ light: '#fff', dark: '#000' }),
  { value: '#fff', darkValue: '#000' },
])('a token may list its own modes: %j', (token) => {
  expect(loadOne({ page: token }).theme).toEqual({
    colors: { page: '#fff', background: '$page' },
    modes: { dark: { colors: { page: '#000' } } },
  })
})

test('given modes lie over the shared files, and the first is the base', () => {
  const tokens = load(
    { 'shared.json': { card: color('{page}') } },
    {
      modes: {
        paper: sources({ 'a.json': page('#fff') }),
        Dark: sources({ 'b.json': { ...page('#000'), glow: color('#0ff') } }),
        'High contrast': sources({ 'c.json': page('#ff0') }),
      },
    },
  )
  expect(tokens.modes).toEqual(['light', 'dark', 'High-contrast'])
  expect(tokens.modes.map((mode) => tokens.color('card', mode))).toEqual([
    '#ffffff',
    '#000000',
    '#ffff00',
  ])
  expect(tokens.color('glow', 'dark')).toBe('#00ffff')
})

test.each([
  [{ background: color('#fff') }, {}],
  [{ background: color('#fff'), text: color('#777') }, { background: color('#000') }],
  [{ gray: color('#777'), text: color('{gray}') }, {}],
  [{}, { text: color('#eee') }],
])('a dark mode survives imported roles that do not change: %j', (light, dark) => {
  const tokens = load({
    'light.json': { ...light, ...page('#fff') },
    'dark.json': { ...dark, ...page('#000') },
  })
  expect(tokens.color('page', 'dark')).toBe('#000000')
})

test('a dark-scheme mode undoes what only the dark mode changes', () => {
  const file = (a, b) => sources({ [`${a}${b}.json`]: { a: color(a), b: color(b) } })
  const modes = {
    light: file('red', 'red'),
    dark: file('blue', 'blue'),
    'dark-2': file('red', 'blue'),
  }
  const tokens = load({}, { modes })
  expect([tokens.color('a', 'dark-2'), tokens.color('b', 'dark-2')]).toEqual(['#ff0000', '#0000ff'])
})

test("a role that only the dark mode sets keeps huetype's light value", () => {
  const tokens = load({
    'light.json': page('#fff'),
    'dark.json': { ...page('#000'), background: color('#010101') },
  })
  expect([tokens.color('background'), tokens.color('background', 'dark')]).toEqual([
    '#ffffff',
    '#010101',
  ])
})

test.each([
  { light: '#fff', dark: '#000', contrast: '#111' },
  { Dark: '#000', Default: '#fff' },
  { base: '#fff', _dark: '#000' },
])('the value %j is one for each mode', (value) => {
  const tokens = loadOne({ a: color(value) })
  expect([tokens.color('a'), tokens.color('a', 'dark')]).toEqual(['#ffffff', '#000000'])
})

test('light and dark groups switch under a general name, and not as variants of a component', () => {
  const pair = { light: { fill: color('#fff') }, dark: { fill: color('#000') } }
  expect(loadOne({ color: pair }).theme).toMatchObject({
    colors: { fill: '$light-fill' },
    modes: { dark: { colors: { fill: '$dark-fill' } } },
  })
  expect(loadOne({ button: pair }).theme).toEqual({
    colors: { button: { 'light-fill': '#fff', 'dark-fill': '#000' } },
  })
})

test.each([
  {
    'Brand.Acme.tokens.json': { a: color('#111') },
    'Brand.Zenit.tokens.json': { a: color('#222') },
  },
  {
    'a.json': {
      'Brand/Acme': { a: color('#111') },
      'Brand/Zenit': { a: color('#222') },
      $themes: [],
    },
  },
])('sets that are named for a collection and a mode are its modes: %j', (files) => {
  expect(load(files).theme).toEqual({
    colors: { a: '#111' },
    modes: { Zenit: { colors: { a: '#222' } } },
  })
})

test('a file that only overrides some tokens of another is no mode', () => {
  const { theme } = load({
    'app.base.json': { a: color('#111'), b: color('#111') },
    'app.local.json': { a: color('#222') },
  })
  expect(theme).toEqual({ colors: { a: '#222', b: '#111' } })
})

test.each([
  { 'Light/Wall': color('#eee'), 'Dark/Wall': color('#222') },
  { kit: { light: { Wall: '#eee' }, dark: { Wall: '#222' } } },
  { Wall: { sets: { light: { value: '#eee' }, dark: { value: '#222' } } } },
  { Wall: color('#eee', { $extensions: { 'org.acme': { modes: { dark: '#222' } } } }) },
])('%j has a colour for each scheme', (tokens) => {
  const { defined } = loadOne(tokens)
  expect([defined.colors.Wall, resolveColor(defined, '$Wall', 'dark')]).toEqual(['#eee', '#222'])
})

test("a component's variants are no modes", () => {
  const css = ':root { --a: red } .chip[data-variant=dark] { --a: tan } .navbar-dark { --a: blue }'
  expect(loadOne(css, 'a.css').theme).toEqual({ colors: { a: 'red' } })
})

test("a resolver's default that is none of its contexts is broken", () => {
  const contexts = { day: [{ a: color('red') }], night: [{ a: color('blue') }] }
  const modifier = { type: 'modifier', name: 'time', contexts, default: 'noon' }
  expect(loadOne({ version: '2025.10', resolutionOrder: [modifier] }).broken).toBe(1)
})
