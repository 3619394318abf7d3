// The blocks of a page compile as one program, so a theme that one registers holds for the rest.
// A block that starts with `// name.ts` has that name, and others can import it.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { installPacked, pinned, REACT, root } from '../package/install.js'
import { compile } from '../types/compile.js'

const PAGES = [
  'README.md',
  'stories/introduction.mdx',
  'stories/guides/modes.mdx',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const read = (page) => readFileSync(join(root, page), 'utf8')

const examplesOf = (page) =>
  Object.fromEntries(
    [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => [
      /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `example-${index + 1}.${extension}`,
      code,
    ]),
  )

describe('examples', () => {
  let project
  beforeAll(async () => {
    project = await installPacked([
      ...REACT,
      ...['react-hook-form', '@types/node', '@testing-library/react', '@testing-library/dom'].map(
        pinned,
      ),
    ])
  })
  afterAll(() => project?.remove())

  const problemsIn = async (files) =>
    (await compile(project.dir, files, '7', 'bundler', { types: ['node'] })).problems

  test.each(PAGES.filter((page) => /^```ts/m.test(read(page))))('of %s compile', async (page) => {
    expect(await problemsIn(examplesOf(page))).toEqual([])
  })
})

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:|\?)([^)#]*)(?:#([^)]+))?\)/g)]
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
