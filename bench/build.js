// Production builds of one entry for one library.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin'
import { build } from 'vite'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))

export const dist = process.env.HUETYPE_DIST ?? at('../dist')

/** The Vite options that a library needs. Panda first generates its code and its sheet. */
export function optionsFor(name) {
  if (name === 'panda') {
    execFileSync(process.execPath, [at('node_modules/@pandacss/dev/bin.js'), '--silent'], {
      cwd: at('.'),
    })
  }
  const alias = {
    library: at(`libraries/${name}.jsx`),
    huetype: `${dist}/index.js`,
    panda: at('node_modules/.built/panda'),
  }
  return {
    resolve: { alias },
    plugins: name === 'vanilla-extract' ? [vanillaExtractPlugin()] : [],
    oxc: { jsx: { runtime: /** @type {const} */ ('automatic'), development: false } },
  }
}

/** Builds `entry` into a folder of its own, as `entry.mjs` and `entry.css`, and gives the folder. */
export async function buildFor(name, entry, { ssr = false } = {}) {
  const outDir = at(`node_modules/.built/${entry}-${name}`)
  await build({
    root: at('.'),
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...optionsFor(name),
    ssr: { noExternal: true },
    build: {
      ssr,
      outDir,
      rolldownOptions: {
        input: at(`${entry}-entry.jsx`),
        output: { entryFileNames: 'entry.mjs', assetFileNames: 'entry[extname]' },
        onLog() {},
      },
    },
  })
  return outDir
}
