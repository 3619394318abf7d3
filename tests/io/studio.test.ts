import fc from 'fast-check'
import { expect, test } from 'vitest'
import { legacy, load, loadOne } from './sources.js'

const modified = (value, modify) =>
  legacy(value, 'color', { $extensions: { 'studio.tokens': { modify } } })

test.each([
  ['rgba({blue}, 0.5)', '#3366cc80'],
  ['rgba( {blue}, 16% )', '#3366cc29'],
  ['rgba({blue},{half})', '#3366cc80'],
  ['rgba({veil}, 1)', '#000000'],
  ['rgba($blue, {half} / 2)', '#3366cc40'],
  ['{blue}80', '#3366cc80'],
])('%s sets the opacity', (value, expected) => {
  const tokens = loadOne({
    blue: legacy('#3366CC'),
    veil: legacy('rgba(0, 0, 0, 0.2)'),
    half: legacy('50%', 'opacity'),
    a: legacy(value),
  })
  expect(tokens.color('a')).toBe(expected)
})

// The expected values are those of @tokens-studio/sd-transforms 2.0.3.
test.each([
  ['lighten', 'srgb', '#7094db'],
  ['lighten', 'hsl', '#7094db'],
  ['lighten', 'lch', '#7d91dc'],
  ['lighten', 'p3', '#7294dc'],
  ['darken', 'srgb', '#24478f'],
  ['darken', 'hsl', '#24478f'],
  ['darken', 'lch', '#2b478a'],
  ['darken', 'p3', '#24478f'],
  ['mix', 'srgb', '#67779d'],
  ['mix', 'hsl', '#8b32d2'],
  ['mix', 'lch', '#ba54b8'],
  ['mix', 'p3', '#6a78a3'],
  ['alpha', 'srgb', '#3366cc4d'],
  ['alpha', 'hsl', '#3366cc4d'],
  ['alpha', 'lch', '#3366cc4d'],
  ['alpha', 'p3', '#3366cc4d'],
])('the modifier %s in %s gives %s', (type, space, expected) => {
  const modify = { type, space, value: '0.1 * 3', color: '{other}' }
  const tokens = loadOne({ other: legacy('#e0a030'), a: modified('#3366cc', modify) })
  expect(tokens.color('a')).toBe(expected)
})

test.each([
  ['{sum} * 2', '12px'],
  ['roundTo(10 / 3, 1)', '3.3px'],
  ['2 ^ 3 * 1rem', '8rem'],
  ['{sum} {sum} * 2', '6px 12px'],
  ['-{sum}', '-6px'],
  ['1rem + 2px', 'calc(1rem + 2px)'],
])('the math %s gives %s', (value, expected) => {
  const { theme } = loadOne({ sum: legacy('2 + 4', 'spacing'), a: legacy(value, 'spacing') })
  expect(theme.space.a).toBe(expected)
})

test('math follows the usual precedence', () => {
  const digit = fc.integer({ min: 1, max: 99 })
  const property = fc.property(digit, digit, digit, digit, (a, b, c, d) => {
    const { theme } = loadOne({ x: legacy(`${a} - ${b}*(${c} + ${d}) - ${a} / 4`, 'spacing') })
    expect(theme.space.x).toBe(`${a - b * (c + d) - a / 4}px`)
  })
  fc.assert(property, { seed: 5 })
})

const sets = {
  core: { white: legacy('#ffffff'), black: legacy('#000000') },
  day: { page: legacy('{white}') },
  night: { page: legacy('{black}') },
  card: { card: legacy('{page}') },
}

const themes = [
  { name: 'Light', group: 'Mode', selectedTokenSets: { core: 'source', day: 'enabled' } },
  { name: 'Dark', group: 'Mode', selectedTokenSets: { core: 'source', night: 'enabled' } },
  { name: 'All', group: 'Parts', selectedTokenSets: { day: 'source', card: 'enabled' } },
]

test('$themes become modes, from one file or from many', () => {
  const many = Object.entries(sets).map(([name, set]) => [`tokens/${name}.json`, set])
  for (const files of [
    { 'tokens.json': { ...sets, $themes: themes } },
    { 'tokens/$themes.json': themes, ...Object.fromEntries(many) },
  ]) {
    expect(load(files).theme).toEqual({
      colors: {
        white: '#ffffff',
        black: '#000000',
        page: '$white',
        card: '$page',
        background: '$page',
        surface: '$card',
      },
      modes: { dark: { colors: { page: '$black' } } },
    })
  }
})

test('tokenSetOrder decides which set wins', () => {
  const $metadata = { tokenSetOrder: ['core', 'night', 'day'] }
  expect(loadOne({ ...sets, $metadata }).color('page')).toBe('#ffffff')
})

test('with no $themes, sets named light and dark are those modes', () => {
  const tokens = loadOne({ global: sets.core, light: sets.day, dark: sets.night })
  expect([tokens.color('page'), tokens.color('page', 'dark')]).toEqual(['#ffffff', '#000000'])
})

test('the sets of early versions are lists', () => {
  const global = [
    { name: 'colors.red', ...legacy('#f00') },
    { name: 'colors.danger', ...legacy('$colors.red') },
  ]
  const { theme } = loadOne({ version: '1', values: { global } })
  expect(theme).toEqual({ colors: { red: '#f00', danger: '$red', error: '$danger' } })
})
