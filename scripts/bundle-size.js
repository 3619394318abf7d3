// What an app ships for some imports: a production Vite build, with React external.
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

/** An import that is not found would be left out, and the size would be wrong. */
function onLog(_level, log) {
  if (log.code === 'UNRESOLVED_IMPORT') throw new Error(log.message)
}

/**
 * The JavaScript and the CSS that a module with this source needs. `root` is where it stands.
 * @param {import('vite').InlineConfig} options
 */
export async function bundle(source, root, options = {}) {
  const entry = `${root}/entry.js`
  const result = await build({
    root,
    configFile: false,
    logLevel: 'error',
    ...options,
    plugins: [
      ...(options.plugins ?? []),
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external: /^react(-dom)?($|\/)/, onLog },
    },
  })
  const { output } = /** @type {import('vite').Rolldown.RolldownOutput} */ (result)
  return output.map((file) => (file.type === 'chunk' ? file.code : file.source))
}

/** Bytes of gzip, each file on its own. */
export const gzipBytes = (files) =>
  files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0)

/** Source that imports some names and keeps them alive. */
export const using = (names, from) =>
  `import { ${names} } from ${JSON.stringify(from)}\nglobalThis.used.push(${names})\n`
