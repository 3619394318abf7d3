// Takes screenshots of stories, or of a module's default export, without building Storybook.
import { mkdirSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { ENGINES, openPage } from './engines/index.js'
import { bundleScript, serveScript } from './serve.js'

const USAGE = `node scripts/shot.js <file.tsx>[:Story,Story] ... [options]
  --engine chromium,webkit,firefox (or all)   --mode light,dark   --width 1280,390   --height 800
  --full (the page's whole height)   --no-play   --click <selector>   --eval <expression>   --out <folder>`

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', default: 'chromium' },
    mode: { type: 'string', default: 'light' },
    width: { type: 'string', default: '1280' },
    height: { type: 'string', default: '800' },
    full: { type: 'boolean' },
    'no-play': { type: 'boolean' },
    click: { type: 'string', multiple: true, default: [] },
    eval: { type: 'string' },
    out: { type: 'string', default: join(tmpdir(), 'huetype-shots') },
  },
})
if (positionals.length === 0) {
  console.error(USAGE)
  process.exit(2)
}

/** The stories asked for in each file; all of them where it names none. */
const wanted = new Map(
  positionals.map((argument) => {
    const [, path = '', names] = /^(.*?)(?::([\w,]+))?$/.exec(argument) ?? []
    return [resolve(path), names?.split(',')]
  }),
)

function bundleStage() {
  const entry = new URL('shot-entry.js', import.meta.url)
  const id = fileURLToPath(entry)
  const paths = [...wanted.keys()].map((path) => JSON.stringify(path))
  const code = `import { createStage, settle } from './stage.jsx'
    ${paths.map((path, index) => `import * as file${index} from ${path}`).join('\n')}
    globalThis.stage = { settle, ...createStage({ ${paths.map((path, index) => `${path}: file${index}`).join()} }) }`
  return bundleScript(entry, {
    plugins: [
      {
        name: 'entry',
        resolveId: (each) => (each === id ? id : null),
        load: (each) => (each === id ? code : null),
      },
    ],
  })
}

/** @param {Awaited<ReturnType<typeof openPage>>} page */
async function chosenStories(page) {
  /** @type {{ path: string, name: string }[]} */
  const all = await page.evaluate('stage.list()')
  return [...wanted].flatMap(([path, names]) => {
    const known = all.filter((story) => story.path === path).map(({ name }) => name)
    const unknown = names?.find((name) => !known.includes(name))
    if (unknown) throw new Error(`${path} has no story ${unknown}. It has ${known.join(', ')}.`)
    return (names ?? known).map((name) => ({ path, name }))
  })
}

/**
 * @param {Awaited<ReturnType<typeof openPage>>} page
 * @param {{ path: string, name: string }} story
 * @param {{ engine: string, mode: string, width: number }} view
 */
async function shoot(page, story, { engine, mode, width }) {
  await page.resize(width, Number(options.height))
  const shown = { ...story, globals: { mode }, play: !options['no-play'] }
  await page.evaluate(`stage.show(${JSON.stringify(shown)})`)
  for (const selector of options.click) await page.click(selector)
  if (options.full) {
    const height = await page.evaluate('document.documentElement.scrollHeight')
    await page.resize(width, Math.min(height, 4000))
  }
  const result = options.eval && JSON.stringify(await page.evaluate(options.eval))
  await page.evaluate('stage.settle()')
  const name = [basename(story.path).split('.')[0], story.name, engine, mode, width].join('-')
  const file = join(options.out, `${name}.png`)
  writeFileSync(file, await page.screenshot())
  console.log(file, result ?? '')
}

mkdirSync(options.out, { recursive: true })
const server = await serveScript(await bundleStage())
try {
  const engines = options.engine === 'all' ? ENGINES : options.engine.split(',')
  for (const engine of /** @type {typeof ENGINES} */ (engines)) {
    const page = await openPage(engine)
    try {
      await page.goto(server.url)
      for (const story of await chosenStories(page)) {
        for (const width of options.width.split(',').map(Number)) {
          for (const mode of options.mode.split(',')) {
            await shoot(page, story, { engine, mode, width })
          }
        }
      }
    } finally {
      await page.close()
    }
  }
} finally {
  server.close()
}
