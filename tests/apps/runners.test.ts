// An app's Testing Library tests, under each runner that teams use, with no set-up of ours.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { output, root, run } from '../package/install.js'
import { installApp } from './app.js'

/** The newest jsdom needs Node 22. `NEWER_NODE` names such a Node where the tests run on 20. */
const newerNode =
  Number.parseInt(process.versions.node) >= 22 ? process.execPath : process.env.NEWER_NODE

// The machine may be busy; a runner's own limit is five seconds.
const PATIENCE = '--testTimeout=60000'

let app
beforeAll(async () => {
  app = await installApp('runners')
})
afterAll(() => app?.remove())

async function resultOf(args, node = process.execPath) {
  const { stdout, stderr } = await run(
    node,
    [...args, PATIENCE, '--outputFile=result.json'],
    app.dir,
  )
  const result = JSON.parse(readFileSync(join(app.dir, 'result.json'), 'utf8'))
  const failures = result.testResults.flatMap(({ assertionResults, message }) => [
    ...assertionResults.flatMap(({ title, failureMessages }) =>
      failureMessages.map((text) => `${title}: ${text}`),
    ),
    ...(message ? [message] : []),
  ])
  const unparsed = `${stdout}${stderr}`.includes('Could not parse CSS')
  return { failures, passed: result.numPassedTests, unparsed }
}

const ALL_PASS = { failures: [], passed: 8, unparsed: false }

const vitest = (environment, node?) =>
  resultOf(
    [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--globals',
      '--reporter=json',
      `--environment=${environment}`,
    ],
    node,
  )

const useJsdom = (version) =>
  output(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', `jsdom@${version}`],
    app.dir,
  )

test('under Jest, with the recipe in the docs', async () => {
  const recipe = readFileSync(join(app.dir, 'jest.config.js'), 'utf8')
  expect(readFileSync(join(root, 'docs/testing.md'), 'utf8')).toContain(recipe)
  expect(await resultOf(['node_modules/jest/bin/jest.js', '--json'])).toEqual(ALL_PASS)
})

test('under Vitest with happy-dom', async () => {
  expect(await vitest('happy-dom')).toEqual(ALL_PASS)
})

test.each([26, 27, 29])('under Vitest with jsdom %i', async (version) => {
  await useJsdom(version)
  expect(await vitest('jsdom')).toEqual(ALL_PASS)
})

test.runIf(newerNode)('under Vitest with jsdom 31, the newest', async () => {
  await useJsdom(31)
  expect(await vitest('jsdom', newerNode)).toEqual(ALL_PASS)
})
