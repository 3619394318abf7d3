// `renderToString` of 1,000 varied buttons, against plain elements.
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { once } from 'node:events'
import { buildFor } from './build.js'
import { COUNT } from './buttons.js'
import { chosen, ENGINES, interleave, median, PEERS } from './rounds.js'

// Each library has a thread and a heap to itself, so that none pays for another's garbage.
const TIMER = `
const { parentPort, workerData } = require('node:worker_threads')
import(workerData).then(({ render }) => parentPort.on('message', (count) => {
  const start = performance.now()
  let runs = 0
  for (; performance.now() - start < 100; runs++) {
    if (!render(count).includes('Button ' + (count - 1))) throw new Error('The buttons were not rendered.')
  }
  parentPort.postMessage((performance.now() - start) / runs)
}))`

const workers = []
const subjects = {}
for (const name of ['plain', 'markup', ...chosen(['floor', 'huetype', ...ENGINES, ...PEERS])]) {
  const entry = pathToFileURL(`${await buildFor(name, 'server', { ssr: true })}/entry.mjs`)
  const worker = new Worker(TIMER, { eval: true, workerData: entry.href })
  workers.push(worker)
  const time = async (count) => {
    worker.postMessage(count)
    return (await once(worker, 'message'))[0]
  }
  subjects[name] = () => time(COUNT)
  if (['huetype', 'radix'].includes(name)) subjects[`${name} × 10`] = () => time(10 * COUNT)
}

const times = await interleave(subjects, { warmUp: 5, rounds: 21 })
for (const worker of workers) await worker.terminate()

console.log('renderToString of 1,000 buttons')
const rows = Object.entries(times).map(([name, each]) => [
  name,
  {
    ms: +median(each).toFixed(2),
    'times markup': +median(each.map((time, round) => time / times.markup[round])).toFixed(2),
  },
])
console.table(Object.fromEntries(rows))
