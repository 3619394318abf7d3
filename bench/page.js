// The admin example, served by Next, beside the same screen in Radix Themes and Mantine. Also the
// Server Component payload of the page of buttons.
import { cp, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createJiti } from 'jiti'
import { transformWithOxc } from 'vite'
import { launchBrowser } from '../scripts/browser.js'
import { interleave, median } from './rounds.js'

const SLOWDOWN = 4

const jiti = createJiti(import.meta.url)
/** @type {typeof import('../tests/package/install.js')} */
const { output, pack, root, scratch } = await jiti.import('../tests/package/install.ts')
/** @type {typeof import('../tests/apps/app.js')} */
const { freePort, start } = await jiti.import('../tests/apps/app.ts')

const NEXT = 'node_modules/next/dist/bin/next'

async function buildApp(dir) {
  await cp(join(root, 'bench/page'), dir, { recursive: true })
  for (const name of [
    'buttons.js',
    'libraries/huetype.jsx',
    'libraries/plain.jsx',
    'libraries/root-class.js',
  ]) {
    await cp(join(root, 'bench', name), join(dir, name))
  }
  const examples = join(root, 'stories/examples')
  for (const name of (await readdir(examples)).filter((each) => /^admin[\w-]*\.tsx?$/.test(each))) {
    const source = await readFile(join(examples, name), 'utf8')
    const { code } = await transformWithOxc(source, name, { jsx: 'preserve' })
    await writeFile(join(dir, 'screens', name.replace(/tsx?$/, 'js')), code)
  }
  await output(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', await pack(dir)],
    dir,
  )
  await output(process.execPath, [NEXT, 'build'], dir)
}

/** Runs in the page. It is interactive once it has hydrated and its last long task is over. */
async function timesInPage() {
  const ends = []
  new PerformanceObserver((list) =>
    ends.push(...list.getEntries().map((task) => task.startTime + task.duration)),
  ).observe({ type: 'longtask', buffered: true })
  await new Promise((done) => setTimeout(done, 1500))
  const at = (name) => performance.getEntriesByName(name)[0].startTime
  const entries = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type))
  return {
    kB: entries.reduce((sum, entry) => sum + entry.toJSON().encodedBodySize, 0) / 1000,
    'first paint': at('first-contentful-paint'),
    interactive: Math.max(at('hydrated'), ...ends),
  }
}

async function visit(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN })
  await page.goto(url)
  await page.waitForFunction(() => performance.getEntriesByName('hydrated').length, null, {
    polling: 500,
  })
  const times = await page.evaluate(timesInPage)
  // It has to work, too.
  await page.getByLabel('Select order 4096').click()
  await page.getByText('1 selected').waitFor()
  await page.close()
  return times
}

async function comparePages(url) {
  const browser = await launchBrowser()
  const subjects = Object.fromEntries(
    ['huetype', 'radix', 'mantine'].map((name) => [name, () => visit(browser, `${url}/${name}`)]),
  )
  const visits = await interleave(subjects, { warmUp: 1, rounds: 11 }).finally(() =>
    browser.close(),
  )
  const mediansOf = (each) =>
    Object.fromEntries(
      Object.keys(each[0]).map((key) => [key, Math.round(median(each.map((one) => one[key])))]),
    )
  console.log(
    `The admin screen from Next, with the processor ${SLOWDOWN} times slower, in kB and ms`,
  )
  console.table(
    Object.fromEntries(Object.entries(visits).map(([name, each]) => [name, mediansOf(each)])),
  )
}

async function comparePayloads(url) {
  const bytesOf = async (path) => {
    const text = await (await fetch(`${url}/huetype/${path}`, { headers: { RSC: '1' } })).text()
    if (text.startsWith('<') || !text.includes('Button 999'))
      throw new Error(`${path} gave no payload.`)
    return text.length
  }
  const [ours, plain] = [await bytesOf('buttons'), await bytesOf('plain')]
  console.log(
    `Server Component payload of 1,000 buttons: ${ours} bytes, plain ${plain}, ratio ${(ours / plain).toFixed(2)}`,
  )
}

const { dir, remove } = await scratch()
let server
try {
  await buildApp(dir)
  server = await start(dir, [NEXT, 'start', '-H', '127.0.0.1', '-p', await freePort()])
  await comparePayloads(server.url)
  await comparePages(server.url)
} finally {
  await server?.stop()
  await remove()
}
