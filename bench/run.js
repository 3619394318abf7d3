// Runs every benchmark, or those named: `npm run bench -- server browser`.
import { execFileSync, execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const BENCHMARKS = {
  bytes: 'bytes.js',
  weight: 'weight.js',
  server: 'server.js',
  browser: 'browser.js',
  webkit: 'browser.js --webkit',
  page: 'page.js',
  heap: 'heap.js',
  types: 'types/run.js',
  io: 'io/run.js',
}

const cwd = fileURLToPath(new URL('.', import.meta.url))
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
if (unknown) {
  console.error(`Unknown benchmark ${unknown}. Use ${Object.keys(BENCHMARKS).join(', ')}.`)
  process.exit(1)
}

if (!existsSync(`${cwd}node_modules/.package-lock.json`)) {
  execSync('npm ci --no-audit --no-fund', { cwd, stdio: 'inherit' })
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of names) {
  const [file, ...flags] = BENCHMARKS[name].split(' ')
  execFileSync(process.execPath, ['--expose-gc', cwd + file, ...flags], { stdio: 'inherit' })
}
