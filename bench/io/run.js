// Times `huetype import` beside Style Dictionary, each as a whole process on the same DTCG file.
// Usage, after `npm run build`: node bench/io/run.js
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { median } from '../rounds.js'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const dist = process.env.HUETYPE_DIST ?? at('../../dist')
const RUNS = 5
const SIZES = [10_000, 100_000]

if (!existsSync(at('node_modules/style-dictionary'))) {
  execSync('npm ci', { cwd: at('.'), stdio: ['ignore', 'ignore', 'inherit'] })
}

/** `size` colours in groups of ten; the second half are aliases to the first. */
function tokensOf(size) {
  const color = { $type: 'color' }
  for (let index = 0; index < size / 2; index++) {
    const [group, shade] = [Math.floor(index / 10), (index % 10) * 100]
    const hex = ((index * 2_654_435_761) % 2 ** 24).toString(16).padStart(6, '0')
    ;(color[`hue${group}`] ??= {})[shade] = { $value: `#${hex}` }
    ;(color[`role${group}`] ??= {})[shade] = { $value: `{color.hue${group}.${shade}}` }
  }
  return { color }
}

const config = {
  source: ['tokens.json'],
  platforms: {
    js: { transformGroup: 'js', files: [{ destination: 'out.js', format: 'javascript/es6' }] },
  },
}

const tools = {
  huetype: [resolve(dist, 'cli/bin.js'), 'import', 'tokens.json', '--out', 'out.js'],
  'Style Dictionary': [at('node_modules/style-dictionary/bin/style-dictionary.js'), 'build'],
}

function secondsOf(args, cwd, size) {
  rmSync(join(cwd, 'out.js'), { force: true })
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(stderr)
  const written = readFileSync(join(cwd, 'out.js'), 'utf8').match(/['"][#$]\w/g)?.length
  if (written !== size) throw new Error(`${args[0]} wrote ${written} of ${size} tokens.`)
  return seconds
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${RUNS}`)
const cwd = mkdtempSync(join(tmpdir(), 'huetype-bench-'))
try {
  writeFileSync(join(cwd, 'config.json'), JSON.stringify(config))
  for (const size of SIZES) {
    writeFileSync(join(cwd, 'tokens.json'), JSON.stringify(tokensOf(size), undefined, 2))
    const rounds = Array.from({ length: RUNS }, () =>
      Object.values(tools).map((args) => secondsOf(args, cwd, size)),
    )
    const cells = Object.keys(tools).map(
      (name, index) => `${name} ${median(rounds.map((round) => round[index])).toFixed(2)} s`,
    )
    console.log(`${size.toLocaleString('en')} tokens: ${cells.join(', ')}`)
  }
} finally {
  rmSync(cwd, { recursive: true })
}
