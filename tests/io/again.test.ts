import fc from 'fast-check'
import { themeModule } from 'huetype/io'
import { expect, test } from 'vitest'
import { color, load, loadOne } from './sources.js'

const again = (before, after) =>
  load({ 'tokens.json': after }, { previous: themeModule(loadOne(before)) })

test('a token keeps its name from a newcomer, even when its value changes', () => {
  const { names } = again(
    { color: { sea: color('#001') } },
    { global: { sea: color('#002') }, color: { sea: color('#003') } },
  )
  expect(names).toEqual({ 'color.sea': '$sea', 'global.sea': '$global-sea' })
})

test('a token keeps its longer name when its rival has gone', () => {
  const rest = { color: { sea: color('#003') } }
  expect(again({ global: { sea: color('#002') }, ...rest }, rest).names).toEqual({
    'color.sea': '$color-sea',
  })
})

test('a token that moves to another scale stays in both', () => {
  const rule = ($type) => ({ rule: { $type, $value: '2px' } })
  const { theme } = again(rule('dimension'), rule('borderWidth'))
  expect(theme).toEqual({ space: { rule: '2px' }, borderWidths: { rule: '2px' } })
})

test("the entries of a vendor's modes stay tokens where huetype 0.1 made them so", () => {
  const sea = { sets: { light: { value: '#036' }, dark: { value: '#9cf' } } }
  const previous = "defineTheme({ colors: { sea: { 'sets-light': '#036', 'sets-dark': '#9cf' } } })"
  expect(loadOne({ sea }).theme.colors).toEqual({ sea: '#036' })
  expect(load({ 'a.json': { sea } }, { previous }).theme.colors).toEqual({
    sea: { default: '#036', 'sets-light': '#036', 'sets-dark': '#9cf' },
  })
})

test('importing over its own module changes nothing, whatever the paths hold', () => {
  const key = fc.oneof(
    fc.constantFrom('color', 'a', 'brand', '}', '*/', '\n'),
    fc.string({ unit: 'binary' }),
  )
  const token = fc.constantFrom(color('#036'), { $type: 'sizing', $value: 4 })
  fc.assert(
    fc.property(fc.dictionary(key, fc.dictionary(key, token)), (groups) => {
      const tokens = { ...groups, last: color('red') }
      expect(themeModule(again(tokens, tokens))).toBe(themeModule(loadOne(tokens)))
    }),
    { seed: 14, numRuns: 40 },
  )
})

test('a deprecation becomes a tag, and reaches the tokens of a group', () => {
  const old = { $deprecated: 'Use @sea.', a: color('#001', { $description: 'Ink' }) }
  const module = themeModule(loadOne({ old: { ...old, b: color('#002', { $deprecated: false }) } }))
  expect(module).toContain(
    "/** Ink @deprecated Use \\@sea. */\n      a: '#001', // {old.a}\n      b:",
  )
})
