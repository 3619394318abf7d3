import { existsSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { check } from '../../bench/types/check.js'
import { GLOBAL_JSX } from '../../bench/types/stitches.js'
import { installPacked, root } from '../package/install.js'
import { compile, readFiles } from './compile.js'
import { IMPORTS, PLACES } from './completions.js'
import { openEditor } from './editor.js'
import { EVERY_COMPONENT } from './every-component.js'

// A compiler takes seconds when idle, and these share the machine with every other test.
const SLOW = { timeout: 400_000 }

let project: Awaited<ReturnType<typeof installPacked>>
beforeAll(async () => {
  project = await installPacked()
})
afterAll(() => project?.remove())

// These take minutes, so only a thorough run has them. An older compiler gets one resolution.
const SLOWER = [
  { version: '7', resolution: 'nodenext' },
  { version: '5.9', resolution: 'nodenext' },
  { version: '6', resolution: 'bundler' },
] as const
const setups = [
  { version: '7', resolution: 'bundler' },
  ...(process.env.THOROUGH ? SLOWER : []),
] as const

// A registered theme holds for a whole program, so each has its own folder.
const PROGRAMS = [
  ['the default theme', 'cases', {}],
  ['a theme registered with huetype', 'registered/main', { skipLibCheck: true }],
  ['a theme registered with huetype/tokens', 'registered/tokens', { skipLibCheck: true }],
  ['registered components', 'registered/components', { skipLibCheck: true }],
  ['huetype/stitches', 'stitches', { skipLibCheck: true }],
  ['isolatedDeclarations', 'isolated', { skipLibCheck: true, isolatedDeclarations: true }],
] as const

describe.concurrent.each(setups)('TypeScript $version, $resolution', ({ version, resolution }) => {
  test.for(PROGRAMS)('with %s, just the marked lines fail', SLOW, async ([, folder, options]) => {
    const files = readFiles(join(root, 'tests/types', folder))
    const { problems, outDir } = await compile(project.dir, files, version, resolution, options)
    expect(problems).toEqual([])

    const declarations = Object.entries(readFiles(outDir)).filter(([name]) => name.endsWith('.ts'))
    const sources = Object.keys(files).filter((name) => /\.tsx?$/.test(name))
    expect(declarations).toHaveLength(sources.length)
    for (const [, text] of declarations) expect(text).not.toMatch(/node_modules|huetype\/dist/)
  })
})

test('styled wraps every built-in and part, and a look adds values to each', SLOW, async () => {
  expect((await compile(project.dir, EVERY_COMPONENT, '7', 'bundler')).problems).toEqual([])
})

test('the Stitches cases are right under Stitches itself', SLOW, async () => {
  const { 'config.ts': config, 'components.tsx': components } = readFiles(
    join(root, 'tests/types/stitches'),
  )
  const underStitches = (text: string) => text.replaceAll('huetype/stitches', '@stitches/react')
  const files = {
    'config.ts': underStitches(config),
    'components.tsx': underStitches(components),
    'jsx.d.ts': GLOBAL_JSX,
  }
  const { problems } = await compile(project.dir, files, '7', 'bundler', { declaration: false })
  expect(problems).toEqual([])
})

test('the harness reports a missing, an unexpected and a badly worded error', SLOW, async () => {
  const source = `import { cssVar } from 'huetype/tokens'
    // @ts-expect-error this compiles
    cssVar('$blue')
    cssVar('$bleu')
    // @ts-expect-error another token is named; says \`$rde\`
    cssVar('$bleu')
    // @ts-expect-error the message is of no use
    export const nothing: never = 1`
  const { problems } = await compile(project.dir, { 'a.ts': source }, '7', 'bundler')
  expect(problems).toEqual([
    'a.ts:3 compiles, and should not',
    expect.stringContaining('a.ts:6 does not say $rde'),
    expect.stringContaining('a.ts:8 says never'),
    expect.stringContaining('a.ts:4 should compile'),
  ])
})

describe('the published declarations', () => {
  /** The places in them, as `file: text`, of each node that `isWanted`. */
  function find(isWanted: (node: ts.Node, source: ts.SourceFile) => boolean) {
    const dist = join(project.dir, 'node_modules/huetype/dist')
    expect(existsSync(join(dist, 'index.d.ts'))).toBe(true)
    const found: string[] = []
    for (const [file, text] of Object.entries(readFiles(dist))) {
      if (!file.endsWith('.d.ts')) continue
      const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
      const visit = (node: ts.Node): void => {
        if (isWanted(node, source)) found.push(`${file}: ${node.parent.getText().slice(0, 100)}`)
        node.forEachChild(visit)
      }
      visit(source)
    }
    return found
  }

  test('do not import Stitches', () => {
    expect(find((node) => ts.isStringLiteral(node) && node.text.includes('@stitches'))).toEqual([])
  })

  test('do not use the global JSX, which React 19 no longer declares', () => {
    const isGlobal = (node: ts.Node, { text }: ts.SourceFile) =>
      ts.isQualifiedName(node) &&
      node.left.getText() === 'JSX' &&
      !ts.isImportTypeNode(node.parent) &&
      !/import [^;]*\bJSX\b[^;]* from 'react'/.test(text)
    expect(find(isGlobal)).toEqual([])
  })

  test('hold no any', () => {
    expect(find((node) => node.kind === ts.SyntaxKind.AnyKeyword)).toEqual([])
  })
})

describe('an editor', () => {
  let complete: ReturnType<typeof openEditor>
  beforeAll(() => {
    complete = openEditor(project.dir)
  })

  test.for(PLACES)('completes %s', ([, source, offered, withheld = []]) => {
    const names = complete(IMPORTS + source)
    expect(names).toEqual(expect.arrayContaining(offered))
    expect(names.filter((name) => withheld.includes(name))).toEqual([])
  })
})

// About a fifth above the counts that `node bench/types/run.js` prints.
const BUDGETS = {
  style: 25_000,
  css: 125_000,
  theme250: 500_000,
  theme2500: 1_200_000,
  ourStitches: 740_000,
}

test.runIf(process.env.THOROUGH).concurrent.for(Object.entries(BUDGETS))(
  'the benchmark program %s compiles within %i instantiations',
  SLOW,
  async ([name, budget]) => {
    expect((await check(project.dir, name)).instantiations).toBeLessThanOrEqual(budget)
  },
)
