import { test } from 'vitest'
import { ENGINES, isInstalled } from '../../scripts/engines/index.js'

/**
 * The engines to test in. One that this machine lacks is left out, with a notice and a skipped
 * test; with `ALL_ENGINES`, as in .ci/run, its tests fail instead.
 */
export function installedEngines() {
  const missing = process.env.ALL_ENGINES ? [] : ENGINES.filter((each) => !isInstalled(each))
  for (const engine of missing) {
    const notice = `${engine} is not installed, so it was left out (.ci/run shows how to install it)`
    process.stderr.write(`${notice}\n`)
    // oxlint-disable-next-line vitest/no-disabled-tests, vitest/valid-title -- it counts the gap
    test.skip(notice)
  }
  return ENGINES.filter((engine) => !missing.includes(engine))
}
