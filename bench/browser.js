// Mount, re-render and mode switch of 1,000 buttons, style and layout included.
import { existsSync, readFileSync } from 'node:fs'
import { launchBrowser } from '../scripts/browser.js'
import { openPage } from '../scripts/engines/index.js'
import { serve } from '../scripts/serve.js'
import { buildFor } from './build.js'
import { COUNT } from './buttons.js'
import { chosen, ENGINES, interleave, median, PEERS } from './rounds.js'

const TYPES = { '/entry.mjs': 'text/javascript', '/entry.css': 'text/css' }

function serveBuilt(folder) {
  const css = existsSync(`${folder}/entry.css`) ? '<link rel="stylesheet" href="/entry.css">' : ''
  const html = `<!doctype html>${css}<main></main><script type="module" src="/entry.mjs"></script>`
  return serve(({ url = '' }, response) => {
    response.setHeader('content-type', TYPES[url] ?? 'text/html')
    response.end(TYPES[url] ? readFileSync(folder + url) : html)
  })
}

/** A visit in a new page: one cold round, one to warm up, and three that count. */
async function visit(page, url, count) {
  await page.goto(url)
  const rounds = []
  while (rounds.length < 5) rounds.push(await page.evaluate(`round(${count})`))
  await page.close()
  return { cold: rounds[0], warm: rounds.slice(2) }
}

async function compare(title, names, newPage, { count = COUNT, rounds }) {
  const servers = {}
  for (const name of chosen(names))
    servers[name] = await serveBuilt(await buildFor(name, 'browser'))
  const subjects = Object.fromEntries(
    chosen(names).map((name) => [
      name,
      async () => visit(await newPage(), servers[name].url, count),
    ]),
  )
  const visits = await interleave(subjects, { warmUp: 1, rounds })
  for (const server of Object.values(servers)) server.close()
  const rows = Object.entries(visits).map(([name, each]) => {
    const of = (kind, key) =>
      Math.round(median(each.flatMap((one) => one[kind]).map((round) => round[key])))
    const both = (key) => `${of('warm', key)} (${of('cold', key)})`
    return [
      name,
      { mount: both('mount'), 're-render': both('rerender'), 'mode switch': both('mode') },
    ]
  })
  console.log(`${count} buttons in ${title}, in ms, warm (cold)`)
  console.table(Object.fromEntries(rows))
}

async function inChromium() {
  const chromium = await launchBrowser()
  const newPage = () => chromium.newPage()
  const title = `Chromium ${chromium.version()}`
  const slower = PEERS.filter((name) => name !== 'radix')
  await compare(title, ['huetype', 'radix', ...ENGINES], newPage, { rounds: 15 })
  await compare(title, slower, newPage, { rounds: 3 })
  await compare(title, ['huetype', 'radix'], newPage, { count: 10 * COUNT, rounds: 3 })
  await chromium.close()
}

const inWebKit = () =>
  compare('WebKit', ['huetype', 'radix'], () => openPage('webkit'), { rounds: 3 })

await (process.argv.includes('--webkit') ? inWebKit() : inChromium())
