// Bundles a module against the source of huetype, and serves it to a browser.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

/** @param {string} path */
const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url))

/** The package's entry points, as source. */
export const sourceAliases = [
  { find: /^huetype$/, replacement: source('index.ts') },
  { find: /^huetype\/(tokens|io|stitches|storybook)$/, replacement: source('$1/index.ts') },
]

/**
 * Serves `handle` on a free port of this machine.
 * @param {import('node:http').RequestListener} handle
 */
export async function serve(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address())
  const close = () => {
    server.closeAllConnections()
    server.close()
  }
  return { url: `http://127.0.0.1:${port}`, close }
}

/**
 * One script for a browser. React's development build warns; its production build is faster.
 * @param {URL} entry
 * @param {{ mode?: string, alias?: import('vite').Alias[], plugins?: import('vite').Plugin[] }} options
 */
export async function bundleScript(entry, { mode = 'development', alias = [], plugins } = {}) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: [...alias, ...sourceAliases], dedupe: ['react', 'react-dom'] },
    build: {
      write: false,
      minify: false,
      rolldownOptions: {
        input: fileURLToPath(entry),
        output: { codeSplitting: false },
        onLog() {},
      },
    },
  })
  return /** @type {import('vite').Rolldown.RolldownOutput} */ (result).output[0].code
}

/**
 * Serves an empty page that runs `script`.
 * @param {string} script
 */
export const serveScript = (script) =>
  serve((request, response) => {
    const isScript = request.url === '/script.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(
      isScript
        ? script
        : '<!doctype html><html lang="en"><link rel="icon" href="data:,"><script type="module" src="/script.js"></script><main></main>',
    )
  })
