// What docs/frameworks.md says of each version of React, on a server.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { installPacked, output, run, writeFiles } from '../package/install.js'

const PAGE = `
  import { Button, defaultTheme, ThemeProvider } from 'huetype'
  import { createElement as h } from 'react'
  import * as server from 'react-dom/server.browser'
  const page = h(ThemeProvider, { theme: defaultTheme, nonce: 'abc' }, h(Button))
  const stream = async (nonce) => new Response(await server.renderToReadableStream(page, { nonce })).text()
`

let project
beforeAll(async () => void (project = await installPacked()))
afterAll(() => project?.remove())

function installReact(version) {
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--legacy-peer-deps']
  const packages = [`react@${version}`, `react-dom@${version}`]
  return output('npm', ['install', ...flags, ...packages], project.dir)
}

async function print(expression) {
  // The streams of an older React keep the process alive.
  const source = `${PAGE}\nprocess.stdout.write(${expression}, () => process.exit())`
  await writeFiles(project.dir, { 'page.js': source })
  return run(process.execPath, ['page.js'], project.dir)
}

async function noncesIn(expression) {
  const { stdout, stderr } = await print(expression)
  expect(stdout, stderr).toContain('--color-primary:')
  const tags = [...stdout.matchAll(/<(script|style)\b[^>]*?(?: nonce="([^"]*)"[^>]*)?>/g)]
  return [...new Set(tags.map(([, tag, nonce = 'none']) => `${tag}: ${nonce}`))].toSorted()
}

test.each(['page', 'h(Button)'])('React 18 is refused by name, for %s', async (element) => {
  await installReact('18')
  const { stderr } = await print(`server.renderToString(${element})`)
  expect(stderr).toMatch(/Error: huetype needs React 19 or later, and this is React 18\.\d/)
})

describe.each([
  ['19.0.0', `'abc'`, 'none'],
  ['19.1', `'abc'`, 'none'],
  ['19.2.0', `{ script: 'abc', style: 'abc' }`, 'abc'],
])('React %s', (version, option, styleNonce) => {
  beforeAll(() => installReact(version))

  test(`streams the script's nonce, and for styles ${styleNonce}`, async () => {
    expect(await noncesIn(`await stream(${option})`)).toEqual([
      'script: abc',
      `style: ${styleNonce}`,
    ])
  })

  test("renders to a string with the script's nonce alone", async () => {
    expect(await noncesIn('server.renderToString(page)')).toEqual(['script: abc', 'style: none'])
  })
})
