import { expect, test } from 'vitest'
import { color, legacy, loadOne } from './sources.js'

const typed = ($type, $value) => ({ $type, $value })
const length = ($value) => typed('dimension', $value)

test.each([
  ['size.rail', length('72px'), { sizes: { rail: '72px' }, space: { rail: '72px' } }],
  ['text-input.height', length('36px'), { sizes: { 'text-input-height': '36px' } }],
  ['border.width.hair', length('1px'), { borderWidths: { hair: '1px' } }],
  ['tracking.loose', legacy('4%', 'letterSpacing'), { letterSpacings: { loose: '0.04em' } }],
  ['opacity.veil', legacy('60', 'opacity'), { opacities: { veil: '0.6' } }],
  ['leading.body', legacy('20', 'lineHeights'), { lineHeights: { body: '20px' } }],
  [
    'ease.out',
    typed('cubicBezier', [0, 0, 0.5, 1]),
    { easings: { out: 'cubic-bezier(0, 0, 0.5, 1)' } },
  ],
  ['breakpoint.wide', length('60rem'), { media: { wide: '(min-width: 60rem)' } }],
  [
    'dusk',
    color('linear-gradient(red, blue)'),
    { gradients: { dusk: 'linear-gradient(red, blue)' } },
  ],
  [
    'gradient.dusk',
    typed(
      'gradient',
      [0, 1].map((position) => ({ color: 'red', position })),
    ),
    { gradients: { dusk: 'linear-gradient(red 0%, red 100%)' } },
  ],
  ['gap', typed('spacing', 'floor(sqrt(80)) * 2'), { space: { gap: '16px' } }],
  [
    'dent',
    typed('shadow', [{ offsetX: '0', offsetY: '1', color: 'red', inset: 'true' }]),
    { shadows: { dent: 'inset 0px 1px 0px 0px red' } },
  ],
])('%s goes to its scale, in its unit', (path, token, theme) => {
  expect(loadOne({ [path]: token }).theme).toEqual(theme)
})

test('a sheet gives media, and shadows that hold sums', () => {
  const css =
    '@custom-media --calm (prefers-reduced-motion); :root { --shadow-a: 0 calc(1px * 2) red }'
  expect(loadOne(css, 'a.css').theme).toEqual({
    shadows: { a: '0 calc(1px * 2) red' },
    media: { calm: '(prefers-reduced-motion)' },
  })
})

test('a text style follows its parts and its alias, and says what it leaves out', () => {
  const { defined, warnings, names } = loadOne({
    big: typed('fontSize', '30px'),
    typography: {
      hero: typed('typography', { fontFamilies: ['Lora'], fontSizes: '{big}', textCase: 'upper' }),
      title: typed('typography', '{typography.hero}'),
    },
  })
  const style = { fontFamily: 'Lora', fontSize: '30px' }
  expect(defined.textStyles).toEqual({ hero: style, title: style })
  expect(names['typography.title']).toBe('$title')
  expect(warnings).toEqual([expect.stringMatching(/1 token .*: typography\.hero\.textCase\.$/)])
})

test.each([
  [length('4pz'), '"4pz" is not a value with a CSS unit'],
  [{ $type: 'color', $valeu: 'red' }, 'it has no $value, only "$valeu"'],
])('%j is broken', (slip, cause) => {
  const { warnings, broken } = loadOne({ slip, fine: color('red') })
  expect([warnings, broken]).toEqual([[`tokens.json: slip: skipped: ${cause}.`], 1])
})

test('a long run of one warning is folded, and still counted', () => {
  const ring = Array.from({ length: 2000 }, (_, at) => [`t${at}`, color(`{t${(at + 1) % 2000}}`)])
  const { warnings, broken } = loadOne({ ...Object.fromEntries(ring), fine: color('red') })
  expect([warnings.length, broken]).toEqual([4, 2000])
  expect(warnings[3]).toMatch(/skipped 1,997 more tokens .*: t3, t4, .* and 1,497 more\.$/)
})
