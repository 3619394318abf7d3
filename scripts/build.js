// Builds dist/: one module per source file, so that "use client" marks and tree-shaking survive.
import { spawnSync } from 'node:child_process'
import { chmodSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const at = (path) => new URL(`../${path}`, import.meta.url)

rmSync(at('dist'), { recursive: true, force: true })
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.build.json']
const { status } = spawnSync(process.execPath, tsc, {
  cwd: fileURLToPath(at('')),
  stdio: 'inherit',
})
if (status !== 0) process.exit(status ?? 1)

const { defaultTheme, themeCss } = await import(at('dist/tokens/index.js').href)
writeFileSync(at('dist/theme.css'), `${themeCss(defaultTheme)}\n`)
chmodSync(at('dist/cli/bin.js'), 0o755)
