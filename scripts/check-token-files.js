// Imports each case of real token files with the built CLI, and compares every colour with the
// value that an independent tool gave. Usage: node scripts/check-token-files.js [folder] [dist]
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { converter } from 'culori'

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const [folder = at('../shared/token-files'), dist = at('dist')] = process.argv.slice(2)
if (!existsSync(folder)) {
  console.log(`Skipped the real token files: there is no folder ${folder}.`)
  process.exit(0)
}
const { defineTheme, resolveColor } = await import(
  pathToFileURL(join(dist, 'tokens/index.js')).href
)

/** The most that a channel may differ by, out of 255. */
const TOLERANCE = 2

/** @param {string} css */
function bytesOf(css) {
  const color = converter('rgb')(css)
  /** @type {(number | undefined)[]} */
  const channels = color ? [color.r, color.g, color.b, color.alpha ?? 1] : [NaN]
  return channels.map((channel = 0) => Math.round(Math.min(1, Math.max(0, channel)) * 255))
}

function isClose(actual, expected) {
  const wanted = bytesOf(expected)
  return bytesOf(actual).every((byte, index) => Math.abs(byte - wanted[index]) <= TOLERANCE)
}

/** What is wrong with a case: for each expected mode, the misses of the theme's nearest mode. */
function missesOf(cwd) {
  const expected = JSON.parse(readFileSync(join(cwd, 'expected.json'), 'utf8'))
  const { entry, modeFiles, colors, disputed = {} } = expected
  const args = modeFiles
    ? Object.entries(modeFiles).flatMap(([mode, files]) => ['--mode', `${mode}=${files.join()}`])
    : entry
  const command = [resolve(dist, 'cli/bin.js'), 'import', ...args, '--json']
  const run = spawnSync(process.execPath, command, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (run.status !== 0) return [run.stderr.trim()]
  const { theme: config, names } = JSON.parse(run.stdout)
  const theme = defineTheme(config)

  const missesIn = (mode, wanted) =>
    Object.entries(wanted).flatMap(([path, hex]) => {
      if (path in disputed) return []
      const isColor = names[path]?.slice(1) in theme.colors
      const actual = isColor ? resolveColor(theme, names[path], mode) : 'nothing'
      return isClose(actual, hex) ? [] : [`${path} is ${actual} in ${mode}, not ${hex}`]
    })
  return Object.entries(colors).flatMap(([name, wanted]) => {
    const byMode = Object.keys(theme.modes).map((mode) => missesIn(mode, wanted))
    return byMode.sort((a, b) => a.length - b.length)[0].map((miss) => `${name}: ${miss}`)
  })
}

const cases = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'expected.json')))
let right = 0
for (const name of cases) {
  const misses = missesOf(join(folder, name))
  if (misses.length === 0) right++
  else console.error(`${name}: ${misses.length} wrong\n  ${misses.slice(0, 5).join('\n  ')}`)
}
console.log(`${right} of ${cases.length} token-file cases are right.`)
process.exitCode = right > 0 && right === cases.length ? 0 : 1
