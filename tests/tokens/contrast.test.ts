import { wcagContrast } from 'culori'
import { checkContrast, defaultTheme, defineTheme, extendTheme } from 'huetype/tokens'
import { expect, test } from 'vitest'
import { seededColors } from '../contrast/colors.js'

const inLight = (colors) => checkContrast(defineTheme({ colors })).filter((p) => p.mode === 'light')

test('the stock themes have no problem', () => {
  expect(checkContrast(defaultTheme)).toEqual([])
  expect(checkContrast(defineTheme({}))).toEqual([])
})

test('no opaque primary is a problem, since its colours are derived', () => {
  for (const primary of seededColors(50)) expect(inLight({ primary })).toEqual([])
})

test('pale muted text is reported on both backgrounds, with its ratio and a colour that passes', () => {
  const problems = inLight({ muted: '#999999' })
  expect(problems.map((problem) => problem.background)).toEqual(['$background', '$surface'])
  const [{ ratio, suggestion, token, required, message }] = problems
  expect([token, required]).toEqual(['$muted', 4.5])
  expect(ratio).toBeCloseTo(wcagContrast('#999999', '#ffffff'), 1)
  expect(message).toContain(suggestion)
  const passing = wcagContrast(suggestion, defaultTheme.colors.surface)
  expect(passing).toBeGreaterThanOrEqual(4.5)
  expect(passing).toBeLessThan(4.7)
})

test('a problem is reported in the mode that has it', () => {
  const theme = extendTheme(defaultTheme, { modes: { dark: { colors: { muted: '#444444' } } } })
  expect(new Set(checkContrast(theme).map((problem) => problem.mode))).toEqual(new Set(['dark']))
})

test.each([
  ['text', { text: '#aaaaaa' }, '$text'],
  ['an explicit on shade', { primary: { default: '#ffd400', on: '#ffffff' } }, '$primary-on'],
  ['an on shade of any colour', { brand: { default: '#ffd400', on: '#fff' } }, '$brand-on'],
  ['a hover shade', { primary: { default: '#000080', hover: '#ccccff' } }, '$primary-hover'],
  ['a text shade', { primary: { default: '#000080', text: '#ccccff' } }, '$primary-text'],
  ['a soft shade', { primary: { default: '#000080', soft: '#000080' } }, '$primary-soft'],
  ['a text shade of any colour', { brand: { default: '#008', text: '#ccf' } }, '$brand-text'],
  ['a mid-toned background', { background: '#b0b0b0', muted: '#000' }, '$background'],
  ['a translucent fill', { primary: 'rgba(0, 0, 128, 0.2)' }, '$primary'],
])('%s is reported, and the suggestion mends it', (_, colors, token) => {
  const problems = inLight(colors)
  expect(new Set(problems.map((problem) => problem.token))).toEqual(new Set([token]))
  const mended = extendTheme(defineTheme({ colors }), {
    colors: { [token.slice(1)]: problems[0].suggestion },
  })
  expect(checkContrast(mended).filter((problem) => problem.mode === 'light')).toEqual([])
})

test('a link or a divider with a hover shade is not taken for a fill', () => {
  const shades = { default: '#000080', hover: '#ccccff' }
  expect(inLight({ link: shades, cardDivider: shades })).toEqual([])
  expect(inLight({ brand: shades })).toHaveLength(1)
})

test('where muted has a text shade, that is the quiet text', () => {
  expect(inLight({ muted: { default: '#f4f4f5', text: '#707070' } })).toEqual([])
  expect(inLight({ muted: { default: '#333', text: '#bbb' } })[0].token).toBe('$muted-text')
})
