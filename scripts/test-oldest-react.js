// Runs the browser tests on the lowest React that the peer range allows. Arguments go to Vitest.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const version = process.env.REACT_VERSION ?? peerDependencies.react.replace('^', '')
const folder = join(root, 'node_modules/.cache', `react-${version}`)

if (!existsSync(join(folder, 'node_modules/react-dom'))) {
  mkdirSync(folder, { recursive: true })
  const dependencies = { react: version, 'react-dom': version }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  execSync('npm install --no-audit --no-fund', { cwd: folder, stdio: 'inherit' })
}

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'browser']
const { status } = spawnSync(process.execPath, [...vitest, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
  env: {
    ...process.env,
    REACT_MODULES: join(folder, 'node_modules'),
    VITE_REACT_VERSION: version,
    VITE_CACHE_DIR: join(folder, 'vite'),
  },
})
process.exit(status ?? 1)
