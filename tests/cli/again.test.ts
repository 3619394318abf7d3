import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { color } from '../io/sources.js'
import { project } from './project.js'

/** What huetype 0.1 read and wrote. */
const released = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), 'utf8')

const IMPORT = 'import tokens.json --out theme.ts'

test('importing again says what changed, and --check tells whether it is needed', () => {
  const app = project({ 'tokens.json': { a: color('red'), b: color('tan') } })
  const put = (name, text) => writeFileSync(join(app.cwd, name), text)
  expect(app.run(IMPORT).stderr).toContain('extendTheme')
  // A formatter's changes are no edits.
  put('theme.ts', app.read('theme.ts').replaceAll("'", '"').replaceAll('\n', '\r\n'))
  expect(app.run(`${IMPORT} --check`).status).toBe(0)

  put('tokens.json', JSON.stringify({ a: color('blue'), c: color('tan') }))
  expect([app.run(`${IMPORT} --check`).status, app.read('theme.ts').includes('blue')]).toEqual([
    1,
    false,
  ])
  expect(app.run(IMPORT).stderr).toContain(
    '1 token added: colors.c.\n1 token changed: colors.a.\n1 token removed: colors.b.\n',
  )
})

test.each([IMPORT, `${IMPORT} --json`, 'export mine.ts --format css --out theme.ts'])(
  '%s does not replace an edited file',
  (line) => {
    const app = project({ 'tokens.json': { a: color('red') }, 'mine.ts': released('theme.ts.txt') })
    app.run(line)
    appendFileSync(join(app.cwd, 'theme.ts'), '/* mine */')
    expect(app.run(line)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/edited.*--force/),
    })
    expect(app.read('theme.ts')).toContain('/* mine */')
  },
)

test.each([
  ['theme.ts.txt', '', /fontSizes: \{[^]*'text-field-height': '40px'/],
  ['theme.json.txt', ' --json', /"fontSizes": \{[^}]*"text-field-height": "40px"/],
])('the untouched %s of huetype 0.1 is replaced, and loses no token', (sample, flag, kept) => {
  const app = project({ 'tokens.json': released('tokens.json'), 'theme.ts': released(sample) })
  const { status, stderr } = app.run(IMPORT + flag)
  expect([status, /removed|changed/.test(stderr)]).toEqual([0, false])
  expect(stderr).toContain('sizes.text-field-height')
  expect(app.read('theme.ts')).toMatch(kept)
  expect(app.run(`${IMPORT}${flag} --check`).status).toBe(0)
})

test.each([
  ["link: '$brand-500',", "link: '$brand-500', primary: 'teal',", 'colors.primary'],
  ['declare module', 'export const more = 1\ndeclare module', 'code or comments of your own'],
])('a module of huetype 0.1 with an edit at "%s" needs --force', (found, edit, named) => {
  const text = released('theme.ts.txt').replace(found, () => edit)
  const app = project({ 'tokens.json': released('tokens.json'), 'theme.ts': text })
  expect(app.run(IMPORT)).toMatchObject({ status: 1, stderr: expect.stringContaining(named) })
  expect(app.read('theme.ts')).toBe(text)
})

test('an export of huetype 0.1 is kept as a copy', () => {
  const app = project({ 'theme.ts': released('theme.ts.txt'), 'a.css': released('css.css.txt') })
  expect(app.run('export theme.ts --format css --out a.css').status).toBe(0)
  expect(app.read('a.css.bak')).toBe(released('css.css.txt'))
})

test("descriptions and deprecations reach a DTCG export through a team's own file", () => {
  const app = project({
    'tokens.json': { a: color('red', { $description: 'See @b */', $deprecated: 'Use b.' }) },
    'mine.ts': `import { extendTheme } from 'huetype'
      import { theme as imported } from './theme'
      export const theme = extendTheme(imported, { space: { /** The gap */ gap: 4 } })`,
  })
  app.run(IMPORT)
  const [tokens] = JSON.parse(app.run('export mine.ts --format dtcg').stdout).sets.base.sources
  expect(tokens.color.a).toMatchObject({ $description: 'See @b */', $deprecated: 'Use b.' })
  expect(tokens.space.gap.$description).toBe('The gap')
})

test('a module runs when it is named, and never because a folder holds it', () => {
  const app = project({
    'in/a.json': { a: color('red') },
    'in/b.ts': `import { writeFileSync } from 'node:fs'
      writeFileSync('ran', ''); console.log('noise')
      export const moss: object = { 5: '#050' }`,
  })
  expect(app.run('import in').stderr).toContain('name it: in/b.ts')
  expect(existsSync(join(app.cwd, 'ran'))).toBe(false)
  const { stdout, stderr } = app.run('import in/b.ts --json --role primary=moss.5')
  expect(JSON.parse(stdout).theme.colors).toEqual({ moss: { 5: '#050' }, primary: '$moss-5' })
  expect(stderr).toMatch(/\$primary +moss\.5\nNothing fits \$secondary/)
})
