/** Styling libraries, each with one small button of our own making. */
export const ENGINES = ['stitches', 'panda', 'vanilla-extract']

export const PEERS = ['radix', 'mantine', 'chakra', 'mui']

/** `--only huetype,radix` narrows a run while tuning. */
export function chosen(names) {
  const at = process.argv.indexOf('--only')
  return at < 0 ? names : names.filter((name) => process.argv[at + 1].split(',').includes(name))
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Runs each subject in turn, round after round, so that a busy moment hits them all alike. */
export async function interleave(subjects, { warmUp, rounds }) {
  const entries = Object.entries(subjects)
  /** @type {Record<string, any[]>} */
  const results = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, run] of entries) {
      const result = await run()
      if (round >= 0) results[name].push(result)
    }
    entries.push(...entries.splice(0, 1))
  }
  return results
}
