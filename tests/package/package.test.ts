import { existsSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { compile, readFiles } from '../types/compile.js'
import { REACT, install, output, pack, root, scratch } from './install.js'

// Installing from git installs every development tool too, then builds, so only a thorough run does it.
const SLOW = { timeout: 600_000 }

let folder: Awaited<ReturnType<typeof scratch>>
let tarball: string
beforeAll(async () => {
  folder = await scratch()
  tarball = await pack(folder.dir)
})
afterAll(() => folder?.remove())

/** Installs into a new project, type-checks a consumer there, runs it and gives what it prints. */
async function consume(name: string, consumer: string, installed: string[]) {
  const project = join(folder.dir, name)
  await install(project, installed)
  const files = readFiles(join(root, 'tests/package/consumers', consumer))
  const { problems, outDir } = await compile(project, files, '7', 'nodenext')
  expect(problems).toEqual([])
  return { project, printed: await output(process.execPath, ['main.js'], outDir) }
}

function expectStyledPage(html: string) {
  const classes = /<button [^>]*class="([^"]+)"[^>]*>Undo/.exec(html)![1]!.split(' ')
  const css = html.match(/<style.*?<\/style>/gs)!.join('')
  expect(classes).toContain('ht-button')
  expect(classes.some((name) => css.includes(`.${name}{`))).toBe(true)
  expect(css).toContain('--color-ink-80:#0a1c33')
  expect(css).toContain('var(--color-ink-80)')
  expect(css).toContain('border:1px solid var(--color-brand-200)')
  expect(css).toContain('margin:var(--space-gutter)')
}

/** A repository of the checkout's tracked files as they are now: so with no dist/. */
async function commitWorkingTree() {
  const repository = join(folder.dir, 'repository')
  const tracked = (await output('git', ['ls-files', '-z'], root)).split('\0')
  for (const path of tracked.filter((each) => each && existsSync(join(root, each)))) {
    await cp(join(root, path), join(repository, path))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args: string[]) =>
    output('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], repository)
  await git('init')
  await git('add', '.')
  await git('commit', '--message', 'Copy the working tree')
  return repository
}

const bin = (name: string, ...args: string[]) =>
  output(process.execPath, [join(root, 'node_modules', name), ...args], folder.dir)

describe.concurrent('the package', () => {
  test.runIf(process.env.THOROUGH)(
    'installed from a git URL builds itself, type-checks and server-renders',
    SLOW,
    async () => {
      const repository = await commitWorkingTree()
      expect(existsSync(join(repository, 'dist'))).toBe(false)
      const url = `git+${pathToFileURL(repository).href}`
      expectStyledPage((await consume('from-git', 'react', [url, ...REACT])).printed)
    },
  )

  test('installed from its tarball type-checks and server-renders', SLOW, async () => {
    expectStyledPage((await consume('from-tarball', 'react', [tarball, ...REACT])).printed)
  })

  test('gives huetype/tokens and huetype/io to a project with no React', SLOW, async () => {
    const { project, printed } = await consume('no-react', 'tokens', [tarball, '--omit=peer'])
    for (const name of ['react', 'react-dom', '@types/react']) {
      expect(existsSync(join(project, 'node_modules', name))).toBe(false)
    }
    expect(printed).toContain('$ink-80 is #0a1c33')
    expect(printed).toContain('--color-primary:var(--color-ink-80)')
  })

  test('passes publint', SLOW, async () => {
    expect(await bin('publint/src/cli.js', 'run', tarball, '--strict')).toContain('All good')
  })

  test('passes Are the Types Wrong', SLOW, async () => {
    // A style sheet has no types to be wrong.
    const args = [tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'theme.css']
    expect(await bin('@arethetypeswrong/cli/dist/index.js', ...args)).toContain('huetype/tokens')
  })
})
