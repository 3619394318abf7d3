// Opens Storybook. A first argument that is no flag names a theme file; the rest go to Storybook.
import { spawn } from 'node:child_process'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @param {string} path */
function problemWith(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) return 'no such file.'
  if (stats.isFile() && /\.[cm]?[jt]sx?$/.test(path)) return undefined
  return 'this is not a theme module. Make one with: npx huetype import <tokens> --out theme.ts'
}

const flags = process.argv.slice(2)
const env = { ...process.env }
if (flags[0] && !flags[0].startsWith('-')) {
  // npm runs a script in the package's folder, wherever it was called from.
  const file = resolve(env.INIT_CWD ?? '.', flags.shift() ?? '')
  const problem = problemWith(file)
  if (problem) {
    console.error(`${file}: ${problem}`)
    process.exit(1)
  }
  env.STORYBOOK_THEME_FILE = file
}

const root = fileURLToPath(new URL('..', import.meta.url))
const storybook = resolve(root, 'node_modules/storybook/dist/bin/dispatcher.js')
const usual = ['dev', '-p', '6006', '--disable-telemetry', '--no-version-updates']
const child = spawn(process.execPath, [storybook, ...usual, ...flags], {
  cwd: root,
  env,
  stdio: 'inherit',
})
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
  process.on(signal, () => child.kill(signal))
}
child.on('exit', (code) => process.exit(code ?? 0))
