// The linter's rules on imports, tried on a small tree that breaks each of them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root, run, scratch, writeFiles } from './install.js'

const MAY_IMPORT = {
  cli: ['io', 'tokens', 'node'],
  io: ['tokens', 'node'],
  storybook: ['components', 'theme', 'style', 'tokens', 'react'],
  stitches: ['style', 'tokens', 'react', 'stitches-react'],
  components: ['theme', 'style', 'tokens', 'react', 'base-ui'],
  theme: ['style', 'tokens', 'react'],
  style: ['tokens', 'react'],
  tokens: [],
}
const FOLDERS = Object.keys(MAY_IMPORT)

/** As they are written in `src/<folder>/inner/`. */
const TARGETS = {
  ...Object.fromEntries(FOLDERS.map((folder) => [folder, `../../${folder}/leaf.js`])),
  entry: '../../index.js',
  huetype: 'huetype/tokens',
  node: 'node:fs',
  react: 'react',
  'base-ui': '@base-ui/react/dialog',
  'stitches-react': '@stitches/react',
}

/** The one exception: the studio loads it on demand, to read and write token files. */
const STUDIO_FILES = 'src/storybook/studio/files.ts'

const circle = (name, keyword) => ({
  [`src/style/${name}-a.ts`]: `import ${keyword} { B } from './${name}-b.js'\nexport class A { b?: B }`,
  [`src/style/${name}-b.ts`]: `import ${keyword} { A } from './${name}-a.js'\nexport class B { a?: A }`,
})

let folder, diagnostics
beforeAll(async () => {
  folder = await scratch()
  const importers = FOLDERS.flatMap((from) =>
    Object.entries(TARGETS).map(([name, path]) => [
      `src/${from}/inner/${name}.ts`,
      `import type { T } from '${path}'\nexport type U = T`,
    ]),
  )
  await writeFiles(folder.dir, {
    '.oxlintrc.json': readFileSync(join(root, '.oxlintrc.json'), 'utf8'),
    ...Object.fromEntries(importers),
    [STUDIO_FILES]: `export type { T } from '${TARGETS.io}'`,
    ...circle('value', ''),
    ...circle('type', 'type'),
  })
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint')
  const { stdout } = await run(process.execPath, [oxlint, '--format=json', 'src'], folder.dir)
  diagnostics = JSON.parse(stdout).diagnostics
})
afterAll(() => folder?.remove())

const isRefused = (file, rule) =>
  diagnostics.some(({ filename, code }) => filename === file && code.includes(rule))

test.each(FOLDERS)('src/%s may import what lies below it, and nothing else', (from) => {
  const allowed = Object.keys(TARGETS).filter(
    (name) => !isRefused(`src/${from}/inner/${name}.ts`, 'no-restricted-imports'),
  )
  expect(new Set(allowed)).toEqual(new Set([from, ...MAY_IMPORT[from]]))
})

test('one module of the studio may import io', () => {
  expect(isRefused(STUDIO_FILES, 'no-restricted-imports')).toBe(false)
})

test.each(['value', 'type'])('a circle of %s imports is refused', (kind) => {
  expect(isRefused(`src/style/${kind}-a.ts`, 'no-cycle')).toBe(true)
})
