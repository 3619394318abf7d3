import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { themeModule } from 'huetype/io'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { color, loadOne } from './sources.js'

const nest = (path, token) => path.reduceRight((inner, key) => ({ [key]: inner }), token)

test.each([
  [['color', 'background', 'brand', 'hover'], '$background-brand-hover'],
  [['Global', 'Colors', 'base', 'red', '500'], '$red-500'],
  [['color', 'base', '100'], '$base-100'],
  [['color', 'subText', 'default'], '$subText'],
  [['Brand / Main', 'on hover'], '$Brand-Main-on-hover'],
  [['🎨 Grün', '0.5'], '$Grun-0_5'],
  [['青', '500'], '$u9752-500'],
  [['__proto__', 'constructor'], '$proto-constructor'],
])('%j is named %s', (path, name) => {
  expect(loadOne(nest(path, color('#123456'))).names).toEqual({ [path.join('.')]: name })
})

test('the first meaningful segment is the scale, and the rest is the shade', () => {
  const { theme } = loadOne(nest(['color', 'background', 'brand', 'hover'], color('#123456')))
  expect(theme.colors).toEqual({ background: { 'brand-hover': '#123456' } })
})

test('two paths that would share a name both survive, with a warning', () => {
  const { names, warnings } = loadOne({
    a: { b: color('#111') },
    'a-b': color('#222'),
    'a-b-2': color('#333'),
    semantic: { a: { b: color('#444') } },
  })
  expect(Object.values(names)).toEqual(['$a-b', '$a-b-3', '$a-b-2', '$semantic-a-b'])
  expect(warnings).toHaveLength(2)
  expect(warnings[0]).toBe('tokens.json: a-b would share the name $a-b with a.b, so it is $a-b-3.')
})

/** Runs a generated module, and gives the config that it passes to `defineTheme`. */
function configOf(source) {
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS },
    reportDiagnostics: true,
  })
  expect(diagnostics).toEqual([])
  const exports = {}
  runInNewContext(outputText, { exports, require: () => ({ defineTheme: (config) => config }) })
  return exports.theme
}

test('any names and descriptions keep their colours, and stay text in the module', () => {
  const tricky = fc.constantFrom(
    '*/ throw 1 /*',
    "'",
    '\\',
    '\n',
    '\u2028',
    'default',
    'DEFAULT',
    '_',
    'toString',
    'a',
    'color',
    '-',
    '/',
  )
  const text = fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1, maxLength: 6 }))
  const name = text.filter((each) => !/^\$|\./.test(each))
  const entries = fc.uniqueArray(fc.tuple(name, name, text), {
    minLength: 1,
    selector: ([group, shade]) => `${group}.${shade}`,
  })
  const property = fc.property(entries, (list) => {
    const hexOf = (index) => `#${index.toString(16).padStart(6, '0')}`
    const tree = {}
    for (const [index, [group, shade, $description]] of list.entries()) {
      const own = Object.hasOwn(tree, group) ? tree[group] : {}
      tree[group] = { ...own, [shade]: color(hexOf(index), { $description }) }
    }
    const tokens = loadOne(tree)
    expect(list.map(([group, shade]) => tokens.color(`${group}.${shade}`))).toEqual(
      list.map((_, index) => hexOf(index)),
    )
    expect(JSON.parse(JSON.stringify(configOf(themeModule(tokens))))).toEqual(tokens.theme)
  })
  fc.assert(property, { seed: 5, numRuns: 200 })
})

test('a description becomes a comment above its token', () => {
  const module = themeModule(loadOne({ ink: color('#111', { $description: 'Body\ntext' }) }))
  expect(module).toContain("    /** Body text */\n    ink: '#111', // {ink}\n")
})

test('groups with a slash in their names are groups, and keep all their colours', () => {
  const { theme } = loadOne({
    'Brand/Main': { on: color('#111') },
    'Brand/Alt': { on: color('#222') },
  })
  expect(theme).toEqual({ colors: { Brand: { 'Main-on': '#111', 'Alt-on': '#222' } } })
})

test("a vendor's prefix goes from all names, when enough of them have it before `color`", () => {
  const colors = (name, length) => Array.from({ length }, (_, n) => `--acme-${name}-${n}: red;`)
  const css = `:root { ${[...colors('color-red', 8), ...colors('button', 20)].join('')} }`
  expect(Object.keys(loadOne(css, 'a.css').theme.colors)).toEqual(['red', 'button'])
})
