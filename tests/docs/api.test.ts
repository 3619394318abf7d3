// Writes down all that a user's program may depend on, and compares it with the committed list.
import { join } from 'node:path'
import * as huetype from 'huetype'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { part } from '../../src/style/part.js'
import { output, root } from '../package/install.js'

vi.mock('../../src/style/part.js', { spy: true })

const dist = join(root, 'dist')
const ENTRIES = {
  'huetype/tokens': 'tokens/index',
  huetype: 'index',
  'huetype/io': 'io/index',
  'huetype/stitches': 'stitches/index',
  'huetype/storybook': 'storybook/index',
}
const files = Object.values(ENTRIES).map((path) => join(dist, `${path}.d.ts`))
const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.Preserve, types: [] })
const checker = program.getTypeChecker()

const sorted = (names) => [...new Set<string>(names)].sort()

/** An element's attributes are React's to keep, and CSS properties are csstype's. */
const isOurs = ({ declarations = [] }) =>
  !declarations[0] ||
  declarations.some((node) => !/@types\/react|csstype/.test(node.getSourceFile().fileName))

function exportsOf(module, prefix = '') {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const name = prefix + exported.name
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    if (symbol.flags & ts.SymbolFlags.ValueModule) return exportsOf(symbol, `${name}.`)
    if (symbol.flags & ts.SymbolFlags.Value) return [name]
    const hasMembers = symbol.flags & ts.SymbolFlags.Interface || name.endsWith('Props')
    const members = hasMembers
      ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).filter(isOurs)
      : []
    const listed = members.map(
      (each) => each.name + (each.flags & ts.SymbolFlags.Optional ? '?' : ''),
    )
    return [`${name} (type)${listed.length > 0 ? `: ${sorted(listed).join(' ')}` : ''}`]
  })
}

/** The variables of `defaultTheme`, a line for each scale. */
function variables() {
  const names = new Set(huetype.themeCss(huetype.defaultTheme).match(/--[\w-]+(?=:)/g))
  const lines = new Map<string, string[]>()
  for (const name of names) {
    const [, scale, key] = /^(--(?:color-\w+(?=-)|font-\w+|line-height|\w+))-(.+)/.exec(name)!
    lines.set(scale, [...(lines.get(scale) ?? []), key])
  }
  return [...lines].map(([scale, keys]) => `${scale}-*: ${keys.join(' ')}`)
}

const toneVariables = () => [
  sorted(renderToString(createElement(huetype.Button)).match(/--tone-[\w-]+/g)).join(' '),
]

async function flags() {
  const help = await output(process.execPath, [join(dist, 'cli/bin.js'), '--help'], root)
  return help
    .split(/^(?=huetype )/m)
    .slice(1)
    .map((text) =>
      [/^huetype(?: \w+)?/.exec(text), ...sorted(text.match(/(?<=\s)--?\w+/g))].join(' '),
    )
}

const section = (title, lines) => `## ${title}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\`\n`

test('the public API is the one in docs/api.md', async () => {
  const [tokens, main, io, stitches, storybook] = files.map((file) =>
    sorted(exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file)!))),
  )
  expect(main).toEqual(expect.arrayContaining(tokens))
  const classes = sorted(vi.mocked(part).mock.calls.map(([name]) => `ht-${name}`))
  expect(classes).toContain('ht-button')

  const page = [
    `# Public API

A program written against these names keeps working in every later release. Variables that start
with \`--ht-\` or \`--_\`, hashed class names, those that start with \`ht--\`, and \`theme.source\` are internal. A type is followed by the members
that it adds to its element's.

\`npm test\` compares this page with the build. After an intended change, rewrite it with
\`npm test -- tests/docs/api --update\`.
`,
    section('`huetype/tokens`', tokens),
    section(
      '`huetype`, beside all of `huetype/tokens`',
      main.filter((line) => !tokens.includes(line)),
    ),
    section('`huetype/io`', io),
    section('`huetype/stitches`', stitches),
    section('`huetype/storybook`', storybook),
    section('Variables of `defaultTheme` and `huetype/theme.css`', variables()),
    section('Variables of a tone', toneVariables()),
    section('Stable classes', classes),
    section('Commands and flags', await flags()),
  ]
  await expect(page.join('\n')).toMatchFileSnapshot(join(root, 'docs/api.md'))
})
