// What each entry point loads, before any tree-shaking: a server with no bundler loads it all.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { root } from './install.js'

const { exports, bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const ENTRIES = [
  ...Object.values(exports).flatMap((entry) => entry.default ?? []),
  ...Object.values(bin),
]

/** The packages that a built file imports, by itself or through others of ours. */
async function packagesOf(file) {
  const found = new Set()
  const external = (id) => /^[@a-z]/.test(id) && !/^[a-z]:/i.test(id) && Boolean(found.add(id))
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { ssr: join(root, file), write: false, rolldownOptions: { external, onLog() {} } },
  })
  return [...found]
}

test('huetype/stitches is the only entry that loads @stitches/react', async () => {
  const loading = []
  for (const file of ENTRIES) {
    if ((await packagesOf(file)).includes('@stitches/react')) loading.push(file)
  }
  expect(ENTRIES).toContain(exports['.'].default)
  expect(loading).toEqual([exports['./stitches'].default])
})

test('huetype/storybook needs no Storybook, and loads the token parsers only on demand', async () => {
  const entry = exports['./storybook'].default
  expect((await packagesOf(entry)).filter((name) => name.includes('storybook'))).toEqual([])
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { ssr: join(root, entry), write: false, rolldownOptions: { onLog() {} } },
  })
  const chunkOf = (name) => output.find(({ fileName }) => fileName === name)
  const importsOf = (chunk) =>
    chunk.imports.flatMap((name) => (chunkOf(name) ? importsOf(chunkOf(name)) : name))
  expect(importsOf(output.find(({ isEntry }) => isEntry))).not.toContain('postcss')
  expect(importsOf(output.find(({ isDynamicEntry }) => isDynamicEntry))).toContain('postcss')
})
