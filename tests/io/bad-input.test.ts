import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { ImportError, importTokens } from 'huetype/io'
import { afterAll, expect, test } from 'vitest'
import { color, load, loadOne } from './sources.js'

const folder = mkdtempSync(join(tmpdir(), 'huetype-io-'))
afterAll(() => rmSync(folder, { recursive: true }))

function saved(name, bytes) {
  writeFileSync(join(folder, name), bytes)
  return join(folder, name)
}

test.each([
  ['#fffffff', '"#fffffff" is not a colour'],
  ['{nowhere}', 'it refers to {nowhere}, which does not exist'],
  ['{bad}', 'it is part of a reference cycle, bad → bad'],
  ['red; } body { color: red', 'is not a colour'],
  [{ colorSpace: 'cmyk', components: [0, 0, 0] }, 'is not a colour'],
  [{ $ref: 'missing.json#/a' }, 'there is no file missing.json'],
  [{ $ref: 'https://tokens.invalid/a.json#/a' }, 'is not a local path, and nothing is fetched'],
  [null, 'it has no value'],
])('%j is skipped with what depends on it, and the rest imports', (value, cause) => {
  const tokens = loadOne({ bad: color(value), user: color('{bad}'), good: color('#123456') })
  expect(tokens.theme).toEqual({ colors: { good: '#123456' } })
  expect(tokens.broken).toBe(2)
  expect(tokens.warnings[0]).toMatch(/^tokens\.json: bad: skipped: /)
  expect(tokens.warnings[0]).toContain(cause)
  expect(tokens.warnings[1]).toMatch(/^tokens\.json: user: skipped: .*bad/)
})

test('each member of a cycle is told so', () => {
  const { warnings } = loadOne({ a: color('{b}'), b: color('{a}'), good: color('red') })
  expect(warnings).toEqual([
    'tokens.json: a: skipped: it is part of a reference cycle, a → b → a.',
    'tokens.json: b: skipped: it is part of a reference cycle, a → b → a.',
  ])
})

test.each([
  { a: { $extends: '{b}', x: color('red') }, b: { $extends: '{a}' } },
  { a: { x: color('red'), b: { $extends: '{a}' } } },
  { a: { x: color('red'), b: { $ref: '#/a' } } },
  { a: { $ref: '#/b', x: color('red') }, b: { $ref: '#/a' } },
])('groups that include each other end in a warning: %j', (tree) => {
  const tokens = loadOne(tree)
  expect(tokens.color('a.x')).toBe('#ff0000')
  expect(tokens.warnings.join()).toContain('leads back')
})

test('a token that is broken in one mode keeps its other values', () => {
  const tokens = load({ 'light.json': { a: color('#fff') }, 'dark.json': { a: color('#00') } })
  expect(tokens.color('a')).toBe('#ffffff')
  expect(tokens.warnings).toEqual(['dark.json: a: skipped in mode dark: "#00" is not a colour.'])
})

test.each([
  ['a.json', '{\n  "a": #fff\n}', /^a\.json:2:8: /],
  ['a.json', '{\r\n  "a": "#fff",\r\n', /^a\.json:3:1: /],
  ['a.yaml', 'a:\n  b: 1\n c: 2\n', /^a\.yaml:3:\d+: /],
  ['a.yaml', 'a: *nothing\n', /^a\.yaml:1:4: Unknown anchor/],
  ['a.css', ':root {\n  --a: "red;\n}', /^a\.css:2:8: /],
  ['a.json', '', /^Found no tokens in a\.json/],
  ['a.json', '{ "name": "sample" }', /^Found no tokens in a\.json/],
  ['a.yaml', 'a: #ffffff', /put a colour that starts with # in quotes/],
])('%s holding %j is an error that says where', (name, text, message) => {
  expect(() => importTokens({ name, text })).toThrow(ImportError)
  expect(() => importTokens({ name, text })).toThrow(message)
})

const syntaxes = {
  json: '// note\n{\n  "grün": { "$value": "#AABBCC", },\n}\n',
  yaml: '# note\nx: &x "#AABBCC"\ngrün:\n  $value: *x\n',
  css: '/* note */\n:root {\n  --grün: #AABBCC;\n}\n',
}

test.each(Object.entries(syntaxes))(
  '%s reads the same in any encoding, under any name',
  (_, text) => {
    const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`
    for (const bytes of [
      text,
      windows,
      Buffer.from(windows, 'utf16le'),
      Buffer.from(windows, 'utf16le').swap16(),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ]) {
      expect(importTokens(saved('tokens.txt', bytes)).theme.colors.grun).toBe('#aabbcc')
    }
  },
)

test('a YAML shade keeps its leading zero, and answers to the number too', () => {
  const { theme } = loadOne('red:\n  05: { $value: "#fee" }\na:\n  $value: {red.5}\n', 'a.yaml')
  expect(theme.colors).toEqual({ red: { '05': '#fee' }, a: '$red-05' })
})

const range = (length, entry) =>
  Object.fromEntries(Array.from({ length }, (_, index) => entry(index)))
const doubling = (first, next) => range(40, (n) => [`t${n}`, n ? next(`t${n - 1}`) : first])

test.each([
  ['deep JSON', 'a.json', () => `${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`, '100 levels'],
  ['deep YAML', 'a.yaml', () => `a: ${'{a: '.repeat(5000)}1${'}'.repeat(5000)}`, '100 levels'],
  ['deep CSS', 'a.css', () => `${':root{'.repeat(5000)}${'}'.repeat(5000)}`, '100 levels'],
  ['too many tokens', 'a.json', () => ({ a: Array(200_001).fill('#fff') }), '200,000 tokens'],
  [
    'YAML aliases that multiply',
    'a.yaml',
    () =>
      Object.entries(doubling('["#fff"]', (last) => `[*${last}, *${last}]`))
        .map(([key, value]) => `${key}: &${key} ${value}`)
        .join('\n'),
    'YAML alias',
  ],
  [
    '$refs that multiply',
    'a.json',
    () => doubling({ x: color('red') }, (last) => range(2, (n) => [n, { $ref: `#/${last}` }])),
    '200,000 tokens',
  ],
])('%s is refused', (_, name, make, limit) => {
  expect(() => loadOne(make(), name)).toThrow(RegExp(`^${name}: over the limit of .*${limit}`))
})

test('a file over 50 MB is refused unread', () => {
  const path = saved('large.json', '')
  truncateSync(path, 51 * 2 ** 20)
  expect(() => importTokens(path)).toThrow('over the limit of 50 MB')
})

test('a value that doubles at each step breaks, and the rest imports', () => {
  const tokens = loadOne({
    ...doubling({ $value: 'ab' }, (last) => ({ $value: `{${last}}{${last}}` })),
    good: color('red'),
  })
  expect(tokens.warnings[0]).toContain('its value is too long')
  expect(tokens.theme).toEqual({ colors: { good: 'red' } })
})

test('an alias chain may be longer than the call stack', () => {
  const chain = range(20_000, (n) => [`t${n}`, color(n < 19_999 ? `{t${n + 1}}` : '#123456')])
  expect(loadOne(chain).color('t0')).toBe('#123456')
})

test('any data gives a valid theme or an ImportError', () => {
  const key = fc.constantFrom(
    ...'a b light dark value type $value $type $ref $extends $root $themes $extensions modes variables collections valuesByMode resolutionOrder sources contexts selectedTokenSets name components colorSpace mode huetype css fileName body sets modifiers values hex rgb shades collection isExtension r g b h s l'.split(
      ' ',
    ),
  )
  const word = fc.constantFrom(
    ...'#fff|#12|{a}|{a.b}|{b}|#/a|#/b/$value|color|dimension|shadow|typography|fontFamily|srgb|enabled|4px|$a|a;b|var(--a)|'.split(
      '|',
    ),
  )
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(word, fc.nat(2), fc.constant(null)),
      fc.array(tie('data'), { maxLength: 3 }),
      { weight: 4, arbitrary: fc.dictionary(key, tie('data'), { maxKeys: 4 }) },
    ),
  }))
  const property = fc.property(data, (tree) => {
    try {
      return Object.keys(loadOne(JSON.stringify(tree)).names).length > 0
    } catch (error) {
      if (error instanceof ImportError) return true
      throw error
    }
  })
  expect(() =>
    fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 2000) }),
  ).not.toThrow()
})

test.each([
  ['a.yaml', '- $value: a\n'],
  ['a.yaml', '- value: "a"\n'],
  ['a.json', "['#fff',\n"],
])('%s with too many of %j is refused before it is parsed', (name, line) => {
  // Parsing would find the stray bracket first.
  expect(() => loadOne(`${line.repeat(200_001)}}`, name)).toThrow('200,000 tokens')
})

test('one stray byte leaves the rest of a UTF-8 file as it is', () => {
  const bytes = Buffer.concat([Buffer.from('{ "grün": "#abc" } // '), Buffer.from([0xe9])])
  const { theme, warnings } = importTokens(saved('stray.json', bytes))
  expect(theme).toEqual({ colors: { grun: '#abc' } })
  expect(warnings).toEqual([expect.stringMatching(/stray\.json: 1 character could not be decoded/)])
})

test.each([color('inherit'), color('none'), { $type: 'sizing', $value: 'auto' }])(
  '%j is skipped, but is not broken',
  (token) => {
    const { warnings, broken } = loadOne({ a: token, good: color('red') })
    expect([warnings, broken]).toEqual([[expect.stringMatching(/no scale takes: a\.$/)], 0])
  },
)
