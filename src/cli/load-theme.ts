import { Console } from 'node:console'
import { existsSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createJiti } from 'jiti'
import * as tokens from '../tokens/index.js'
import type { Theme } from '../tokens/index.js'
import { CommandError } from './terminal.js'

/** `huetype` for a theme file. React is loaded only if the file uses more than tokens. */
const wholePackage = new Proxy<Record<string | symbol, unknown>>(
  { ...tokens, __esModule: true },
  {
    get(known, name) {
      if (name in known || typeof name === 'symbol' || /^(?:then|default)$/.test(name)) {
        return known[name]
      }
      return (createRequire(import.meta.url)('../index.js') as typeof known)[name]
    },
  },
)

const isTheme = (value: unknown): value is Theme =>
  typeof value === 'object' && value !== null && 'source' in value && 'palette' in value

/** A module that has been run. */
export interface Loaded {
  readonly exports: Record<string, unknown>
  /** The project's own files that it is made of, itself last. */
  readonly files: readonly string[]
}

/** Runs a TypeScript or JavaScript module. */
export async function loadModule(path: string): Promise<Loaded> {
  if (!existsSync(path) || !statSync(path).isFile()) {
    throw new CommandError(`${path}: no such file.`)
  }
  const file = realpathSync(path)
  const jiti = createJiti(file, {
    fsCache: false,
    interopDefault: false,
    jsx: { runtime: 'automatic' },
    tsconfigPaths: true,
    virtualModules: { huetype: wholePackage, 'huetype/tokens': tokens },
  })
  const known = new Set([file, ...Object.keys(jiti.cache)])
  // What a module prints must not end up in the output.
  const { console: usual } = globalThis
  globalThis.console = new Console(process.stderr)
  try {
    const exports = { ...(await jiti.import<object>(file)) }
    const used = Object.keys(jiti.cache).filter(
      (it) => !known.has(it) && !it.includes('node_modules'),
    )
    return { exports, files: [...used.reverse(), file] }
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    throw new CommandError(`${path}: ${message.split('\nRequire stack')[0]!.trim()}`)
  } finally {
    globalThis.console = usual
  }
}

/** The theme among a module's exports, if there is one. */
export function themeIn({ exports }: Loaded): Theme | undefined {
  const themes = Object.values(exports).filter(isTheme)
  const named = [exports.theme, exports.default, exports].find(isTheme)
  return named ?? (themes[1] ? undefined : themes[0])
}

/** Runs a module, and gives the theme that it exports. */
export async function loadTheme(path: string): Promise<Loaded & { theme: Theme }> {
  const loaded = await loadModule(path)
  const theme = themeIn(loaded)
  if (theme) return { ...loaded, theme }
  throw new CommandError(
    `${path}: no export named theme. Write: export const theme = defineTheme({ … })`,
  )
}
