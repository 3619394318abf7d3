import fc from 'fast-check'
import { defineTheme, themeCss, ThemeError } from 'huetype/tokens'
import postcss from 'postcss'
import { afterEach, describe, expect, test, vi } from 'vitest'

function problemsOf(config) {
  try {
    defineTheme(config)
    return []
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error
    return error.problems.map(({ path, message }) => `${path}: ${message}`)
  }
}

test('one error lists every problem, with its path and the nearest valid name', () => {
  const config = {
    colours: {},
    colors: {
      blue: { 500: '#00f' },
      'blue-500': '#00e',
      link: '$bleu-500',
      a: '$b',
      b: '$a',
      n: 4,
    },
    modes: { dark: { colors: { primry: '#fff' } } },
  }
  expect(() => defineTheme(config)).toThrow(
    /colours[^]*colors\.link[^]*modes\.dark\.colors\.primry/,
  )
  expect(problemsOf(config)).toEqual([
    expect.stringMatching(/^colours: .*Did you mean colors\?/),
    expect.stringMatching(/^colors\.blue-500: .*colors\.blue\.500/),
    expect.stringMatching(/^colors\.link: .*\$bleu-500.*Did you mean \$blue-500\?/),
    expect.stringMatching(/^colors\.n: Expected a string/),
    expect.stringMatching(/^modes\.dark\.colors\.primry: .*Did you mean \$primary\?/),
    expect.stringMatching(/^colors\.a: .*\$a → \$b → \$a/),
  ])
})

test.each([
  ['an alias to itself', { colors: { a: '$a' } }, /^colors\.a: .*\$a → \$a/],
  [
    'a cycle that only a mode closes',
    { colors: { a: '$b', b: '#000' }, modes: { dark: { colors: { b: '$a' } } } },
    /^modes\.dark\.colors\.[ab]: .*→/,
  ],
  ['an alias into another scale', { colors: { a: '$4' } }, /^colors\.a: Unknown token \$4/],
  ['a token inside a value', { colors: { a: 'color-mix(in srgb, $nope, red)' } }, /\$nope/],
  ['both spellings of default', { colors: { a: { default: 'red', DEFAULT: 'red' } } }, /already/],
  ['a name with a space', { colors: { 'a b': 'red' } }, /^colors\.a b: Illegal name/],
  ['a name with a dot', { space: { 1.5: '6px' } }, /^space\.1\.5: Illegal name/],
  ['a name in another script', { colors: { a: { é: 'red' } } }, /^colors\.a\.é: Illegal name/],
  ['an illegal mode name', { modes: { 'a"]': {} } }, /^modes\.a"\]: Illegal name/],
  ['a reserved mode name', { modes: { system: {} } }, /^modes\.system: Reserved/],
  ['an unknown scheme', { modes: { dim: { scheme: 'dusk' } } }, /^modes\.dim\.scheme: /],
  ['__proto__ from JSON', JSON.parse('{"colors":{"__proto__":{"x":"red"}}}'), /__proto__/],
  ['__proto__ as a mode', JSON.parse('{"modes":{"__proto__":{}}}'), /__proto__/],
  ['__proto__ in a literal', { colors: { __proto__: { x: 'red' } } }, /^colors: .*__proto__/],
  [
    '__proto__ as a shade',
    { colors: { a: { __proto__: { x: 'red' } } } },
    /^colors\.a: .*__proto__/,
  ],
  ['null', { colors: { a: null } }, /^colors\.a: Expected a string/],
  ['a third level', { colors: { a: { b: { c: 'red' } } } }, /^colors\.a\.b: Expected a string/],
  ['a number as a font', { fonts: { a: 4 } }, /^fonts\.a: Expected a string/],
  ['a number that is none', { space: { a: NaN } }, /^space\.a: Expected a string or a number/],
  ['a wrong colour in a shadow', { shadows: { a: '0 0 1px $primry' } }, /^shadows\.a: .*\$primary/],
  ['a colour as a whole shadow', { shadows: { a: '$primary' } }, /^shadows\.a: Unknown token/],
  ['a wrong size', { sizes: { bar: '1px', a: '$baz' } }, /^sizes\.a: .*mean \$bar\?/],
  ['an unknown scale in a value', { radii: { a: '$spce$4' } }, /^radii\.a: .*mean space\?/],
  ['a wrong part', { textStyles: { a: { size: 1 } } }, /^textStyles\.a\.size: .*fontSize/],
  [
    'a wrong token in a part',
    { textStyles: { a: { fontSize: '$bold' } } },
    /^textStyles\.a\.fontSize: /,
  ],
  ['an alias to no text style', { textStyles: { a: '$b' } }, /^textStyles\.a: Unknown token \$b\./],
  ['a text style that is a number', { textStyles: { a: 1 } }, /^textStyles\.a: Expected a plain/],
  [
    'a new text style in a mode',
    { modes: { dark: { textStyles: { a: { fontSize: 1 } } } } },
    /^modes\.dark\.textStyles\.a: Unknown/,
  ],
  [
    'a custom scale named as a built-in',
    { scales: { radii: { a: 1 } } },
    /^scales\.radii: Reserved/,
  ],
  ['a custom scale named tone', { scales: { tone: { a: 1 } } }, /^scales\.tone: .*--tone-\*/],
  ['a custom scale over other variables', { scales: { z: { a: 1 } } }, /^scales\.z: .*--z-\*/],
  ['a custom scale inside others', { scales: { 'color-x': { a: 1 } } }, /--color-\*/],
  ['a custom scale named constructor', { scales: { constructor: { x: 1 } } }, /Reserved/],
  ['a custom scale named by a number', { scales: { 3: { a: 1 } } }, /^scales\.3: Illegal/],
  ['a cycle in a custom scale', { scales: { blur: { a: '$a' } } }, /^scales\.blur\.a: Alias cycle/],
  ['a query that opens a rule', { media: { a: 'all{b{c:d}}' } }, /^media\.a: Expected a media/],
  ['a query that ends the element', { modes: { a: { media: '</style>' } } }, /^modes\.a\.media: /],
  ['a token in a query', { media: { a: '(min-width: $4)' } }, /^media\.a: .*no tokens/],
  [
    'extending an unknown mode',
    { modes: { a: { extends: 'drak' } } },
    /^modes\.a\.extends: .*dark\?/,
  ],
  ['a mode that extends itself', { modes: { a: { extends: ['a'] } } }, /^modes\.a\.extends: /],
  [
    'a light mode over dark',
    { modes: { a: { extends: 'dark', scheme: 'light' } } },
    /^modes\.a\.scheme/,
  ],
  ['a scale that is a string', { colors: 'red' }, /^colors: Expected a plain object/],
  ['no config', undefined, /^config: Expected a plain object/],
])('%s is refused', (_, config, message) => {
  expect(problemsOf(config)).toEqual([expect.stringMatching(message)])
  expect({}.x).toBeUndefined()
})

test.each([
  '',
  'red;}body{display:none',
  'red}',
  '</style><b>',
  '"</style>"',
  'rgb(0,0,0',
  '"open',
  'red /* open',
  'red\\',
  'red !important',
  'url(a"); x:y; ")',
])('the value %j could leave its declaration, and is refused', (value) => {
  expect(problemsOf({ colors: { a: value } })).toEqual([expect.stringMatching(/^colors\.a: /)])
})

test('any value is refused, or stays in its one declaration', () => {
  const shape = (theme) => {
    const names = []
    postcss.parse(themeCss(theme)).walk((node) => void names.push(node.prop ?? node.type))
    return names
  }
  const usual = shape(defineTheme({ fonts: { x: 'serif' } }))
  const piece = fc.constantFrom(
    ...'a ;{}()[]"\'\\,:\n<'.split(''),
    '/*',
    '*/',
    'url(',
    '"a;}"',
    '(a)',
  )
  let accepted = 0
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const config = { fonts: { x: `a ${pieces.join('')}` } }
      if (problemsOf(config).length > 0) return
      accepted++
      expect(shape(defineTheme(config))).toEqual(usual)
    }),
    { seed: 3, numRuns: 1000 },
  )
  expect(accepted).toBeGreaterThan(100)
})

test('any input gives a theme or a ThemeError, never another error', () => {
  const key = fc.constantFrom(
    'colors',
    'modes',
    'space',
    'dark',
    'scheme',
    'a',
    'default',
    'text',
    'scales',
    'textStyles',
    'fontSize',
    'media',
    'extends',
    'constructor',
  )
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('red', '$a', '$text', '$space$4', '$x$y', '$', 1, null, undefined, []),
      fc.dictionary(key, tie('value')),
    ),
  }))
  fc.assert(
    fc.property(fc.dictionary(key, value), (config) => {
      const css = problemsOf(config).length === 0 ? themeCss(defineTheme(config)) : ''
      expect(css).not.toMatch(/undefined|\[object/)
    }),
    { seed: 4, numRuns: 1000 },
  )
})

test('10,000 unknown aliases are all listed', () => {
  const entries = Array.from({ length: 10_000 }, (_, index) => [`c${index}`, `$missing${index}`])
  expect(problemsOf({ colors: Object.fromEntries(entries) })).toHaveLength(10_000)
})

describe('in production', () => {
  afterEach(() => vi.unstubAllEnvs())

  test.each([
    ['colors.a', { colors: { a: 'red;}body{display:none' } }],
    ['colors.a', { colors: { a: null } }],
    ['colors.a', { colors: { a: '$nope' } }],
    ['colors.a', { colors: { a: '$a' } }],
    ['colors.a:b', { colors: { 'a:b': 'red' } }],
    ['colours', { colours: {} }],
    ['scales.a}.b', { scales: { 'a}': { b: 1 } } }],
    ['textStyles.a.fontSize', { textStyles: { a: { fontSize: '</style>' } } }],
    ['media.a', { media: { a: 'all{' } }],
    ['modes.a', { modes: { a: { media: '</style>' } } }],
    ['modes.a"]', { modes: { 'a"]': {} } }],
    ['modes.a.colors.b', { modes: { a: { colors: { b: 'red' } } } }],
  ])('a fault at %s is still refused, by its path', (path, config) => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(problemsOf(config)).toEqual([`${path}: Invalid. A development build says why.`])
  })

  test('a scheme that is none never reaches the sheet', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(themeCss(defineTheme({ modes: { a: { scheme: 'x}y{' } } }))).not.toContain('x}y')
  })
})
