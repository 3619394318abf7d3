// The code that Storybook shows, and the code that the studio writes, as a user would paste it.
import { mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { defaultTheme, defineTheme, extendTheme } from 'huetype'
import { createElement } from 'react'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { orchard } from '../../.storybook/orchard.js'
import { snippetOf } from '../../.storybook/snippets/index.js'
import { build } from '../../src/storybook/studio/draft.js'
import { filesOf } from '../../src/storybook/studio/files.js'
import { GROUPS } from '../../stories/groups.js'
import { root, scratch } from '../package/install.js'
import { compile } from '../types/compile.js'

const components = import.meta.glob('../../stories/components/*.stories.tsx', { eager: true })
const others = import.meta.glob('../../stories/{guides/*,theme/theme-scope}.stories.tsx', {
  eager: true,
})

const snippets = Object.fromEntries(
  Object.values({ ...components, ...others }).flatMap(({ default: meta, ...stories }) =>
    Object.entries(stories).map(([name, story]) => [
      `${meta.title}/${name}.tsx`,
      snippetOf({
        title: meta.title,
        args: { ...meta.args, ...story.args },
        parameters: { ...meta.parameters, ...story.parameters },
        originalStoryFn:
          story.render ?? meta.render ?? ((args) => createElement(meta.component, args)),
      }),
    ]),
  ),
)

let project
beforeAll(async () => {
  // Links to the build are enough here, and quicker than an install.
  project = await scratch()
  const modules = join(project.dir, 'node_modules')
  await mkdir(modules)
  await symlink(root, join(modules, 'huetype'), 'junction')
  await symlink(join(root, 'node_modules/@types'), join(modules, '@types'), 'junction')
})
afterAll(() => project?.remove())

test('every snippet compiles as it is shown, and is short enough to read', async () => {
  expect(Object.keys(snippets).length).toBeGreaterThan(200)
  expect((await compile(project.dir, snippets, '7', 'bundler')).problems).toEqual([])
  expect(Object.keys(snippets).filter((name) => snippets[name].split('\n').length > 100)).toEqual(
    [],
  )
})

test('a snippet has the story’s args, and names a shared part by the component around it', () => {
  expect(snippets['Actions/Button/Loading.tsx']).toBe(
    "import { Button } from 'huetype'\n\nexport const Example = () => <Button loading>Save changes</Button>\n",
  )
  expect(snippets['Overlays/Dialog/Default.tsx']).not.toContain('AlertDialog')
  expect(snippets['Overlays/AlertDialog/Default.tsx']).not.toContain('<Dialog')
})

test('each component has a group and a first story, for the page of all components', () => {
  for (const { default: meta, Default } of Object.values(components)) {
    expect(GROUPS, meta.title).toContain(meta.title.split('/')[0])
    expect(Default, meta.title).toBeDefined()
  }
})

const themes = {
  defaultTheme,
  orchard,
  lightOnly: defineTheme({ colors: { background: '#fffaf0', primary: '#4e61ea' } }),
  extended: extendTheme(defaultTheme, {
    colors: { primary: { default: '$teal-600', on: '#fff' }, 'teal-975': '#001512' },
    modes: {
      black: {
        extends: 'dark',
        media: '(prefers-contrast: more)',
        colors: { background: '$black' },
      },
    },
  }),
}

test.each(Object.keys(themes))('with no edit, the studio gives %s back', (start) => {
  const { theme } = build({ start }, themes)
  expect(theme).toEqual(themes[start])
})

test.each(['defaultTheme', 'orchard'])('the theme.ts made from %s compiles', async (start) => {
  const edits = { brand: 'teal', gray: '#777', radius: 3, density: 85, font: `"It's", serif` }
  const built = build({ start, ...edits, colors: { dark: { error: '$brand-200' } } }, themes)
  const { problems } = await compile(
    project.dir,
    { 'theme.ts': filesOf(built)[0].text },
    '7',
    'bundler',
  )
  expect(problems).toEqual([])
})
