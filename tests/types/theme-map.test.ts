import { join } from 'node:path'
import { defaultThemeMap } from 'huetype/stitches'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from '../package/install.js'

test('DefaultThemeMap has just the entries of defaultThemeMap', () => {
  const file = join(root, 'src/stitches/types/theme-map.ts')
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es5.d.ts'] })
  const checker = program.getTypeChecker()
  const declaration = program.getSourceFile(file)!.statements.find(ts.isInterfaceDeclaration)!
  const entries = checker
    .getPropertiesOfType(checker.getTypeAtLocation(declaration.name))
    .map((symbol) => [symbol.name, (checker.getTypeOfSymbol(symbol) as ts.StringLiteralType).value])
  expect(Object.fromEntries(entries)).toEqual({ ...defaultThemeMap })
})
