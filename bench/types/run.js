// Times `tsc` 5.9 on a consumer of the packed package. Run `npm run bench -- types`, which
// builds it and installs the peers first.
// Usage: node bench/types/run.js [rounds]
import { createJiti } from 'jiti'
import { median } from '../rounds.js'
import { check } from './check.js'
import { peerPrograms, peerProject } from './peers.js'
import { programs } from './programs.js'

const COMPARISONS = [
  { label: '500 Buttons, css against style', ours: 'css', base: 'style', target: 2 },
  { label: '250 colours in use against style', ours: 'theme250', base: 'style', target: 2.5 },
  { label: '2,500 colours against 250', ours: 'theme2500', base: 'theme250', target: 10 },
  { label: '100 components against Stitches', ours: 'ourStitches', base: 'stitches', target: 1.5 },
  { label: '500 uses against Panda', ours: 'css', base: 'panda' },
  { label: '500 uses against vanilla-extract', ours: 'css', base: 'vanillaExtract' },
]

const rounds = Number(process.argv[2] ?? 5)
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error('Usage: node bench/types/run.js [rounds], where rounds is 1 or more.')
  process.exit(2)
}

/** @type {typeof import('../../tests/package/install.js')} */
const { installPacked } = await createJiti(import.meta.url).import('../../tests/package/install.ts')
const project = await installPacked()
const names = [...Object.keys(programs), ...Object.keys(peerPrograms)]
/** @type {Record<string, Awaited<ReturnType<typeof check>>[]>} */
const results = Object.fromEntries(names.map((name) => [name, []]))
let peers
try {
  peers = await peerProject()
  // Interleaved, so that a busy spell falls on every program alike.
  for (let round = 0; round < rounds; round++) {
    for (const name in programs) results[name].push(await check(project.dir, name))
    for (const [name, source] of Object.entries(peerPrograms)) {
      results[name].push(await check(peers.dir, name, source))
    }
  }
} finally {
  await project.remove()
  await peers?.remove()
}

const secondsOf = (name) => median(results[name].map(({ seconds }) => seconds))

console.log(`tsc 5.9 check time, median of ${rounds}, on Node ${process.version}`)
for (const name of names) {
  const count = results[name][0].instantiations.toLocaleString('en')
  console.log(
    `  ${name.padEnd(14)} ${secondsOf(name).toFixed(2)} s  ${count.padStart(9)} instantiations`,
  )
}
for (const { label, ours, base, target } of COMPARISONS) {
  const ratio = secondsOf(ours) / secondsOf(base)
  const verdict = target ? ` (target ${target}×: ${ratio < target ? 'met' : 'MISSED'})` : ''
  console.log(`${label}: ${ratio.toFixed(2)}×${verdict}`)
}
