import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { scaleOf } from '../../src/style/property-scale.js'
import { root } from '../package/install.js'

const SOURCE = `import type { Properties } from 'csstype'
import type { ScaleOf } from './types/property-scale.js'
export type Scales = { [P in keyof Properties]-?: ScaleOf<P> }`

/** Every property in csstype, with its grammar and the scale that the types give it. */
function readProperties() {
  const file = join(root, 'src/style/scales-of-properties.ts').replaceAll('\\', '/')
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'], module: ts.ModuleKind.Preserve }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => (path === file ? SOURCE : ts.sys.readFile(path))
  const program = ts.createProgram([file], options, host)
  const checker = program.getTypeChecker()
  const alias = program.getSourceFile(file)!.statements.find(ts.isTypeAliasDeclaration)!
  return checker.getPropertiesOfType(checker.getTypeAtLocation(alias.name)).map((symbol) => ({
    name: symbol.name,
    scale: (checker.getTypeOfSymbol(symbol) as ts.StringLiteralType).value,
    syntax:
      /\*\*Syntax\*\*: `(.*)`/.exec(
        ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      )?.[1] ?? '',
  }))
}

const properties = readProperties()

/** Their images give a shape or a mask, and their tokens are lengths. */
const SHAPES = ['shapeOutside', 'WebkitBoxReflect']
const kebab = (name: string) => name.replace(/^ms|[A-Z]/g, (found) => `-${found.toLowerCase()}`)

test('the types and the run time read a token from the same scale, in every property', () => {
  expect(properties.length).toBeGreaterThan(800)
  const differing = properties.filter(
    ({ name, scale }) => scaleOf(kebab(name)) !== (scale === 'none' ? 'space' : scale),
  )
  expect(differing).toEqual([])
})

test.for([
  ['a colour', /<(color|image|paint|bg-image|'[a-z-]+-color')>/, ['colors', 'shadows']],
  ['a time', /<time\b/, ['durations']],
  [
    'a length',
    /<(length|line-width)/,
    [
      'space',
      'sizes',
      'borderWidths',
      'letterSpacings',
      'radii',
      'fontSizes',
      'lineHeights',
      'colors',
      'shadows',
    ],
  ],
] as const)('every property whose grammar holds %s takes such tokens', ([, grammar, scales]) => {
  const taking = properties.filter(
    ({ name, syntax }) => grammar.test(syntax) && !SHAPES.includes(name),
  )
  expect(taking.length).toBeGreaterThan(10)
  expect(taking.filter(({ scale }) => !(scales as readonly string[]).includes(scale))).toEqual([])
})

test('a property that takes only keywords takes no token, unless it is named like one that does', () => {
  const keywords = properties.filter(({ syntax }) => /^[a-z |-]+$/.test(syntax))
  expect(keywords.length).toBeGreaterThan(100)
  const taking = keywords.filter(({ scale }) => scale !== 'none').map(({ name }) => name)
  expect(taking).toEqual(['caretAnimation', 'MozWindowShadow'])
})
