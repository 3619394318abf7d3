import { tokenName } from '../../tokens/entries.js'
import type { Theme } from '../../tokens/index.js'
import { valuesIn } from '../../tokens/modes.js'
import { followAliases } from '../../tokens/references.js'
import { PREFIXES, prefixOf, splitId, type ScaleName } from '../../tokens/scales.js'
import { assertTheme } from '../../tokens/theme-error.js'
import { count } from '../limits.js'
import type { Data } from '../model.js'
import { EXTENSION, fingerprint, MARK } from '../own-format.js'
import { FORMATS } from '../value/format.js'
import { toDtcg } from './dtcg-value.js'

/** What `exportDtcg` made. */
export interface DtcgExport {
  /** JSON texts by file name: the resolver first, then any token files that it names. */
  readonly files: Readonly<Record<string, string>>
  /** The tokens that DTCG cannot hold. They are kept where only huetype reads them. */
  readonly warnings: readonly string[]
}

/** Options for `exportDtcg`. */
export interface DtcgOptions {
  /** Puts each mode's tokens in a file of their own, and not inside the resolver. */
  readonly split?: boolean
}

/** A DTCG token, or the CSS of one that DTCG cannot hold. */
type Entry = Data | string

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10'

/** The DTCG path of each token id. */
function pathsOf(theme: Theme): Map<string, string[]> {
  const paths = new Map<string, string[]>()
  for (const id of Object.keys(theme.source.values)) {
    const [scale, name] = splitId(id)
    paths.set(id, [prefixOf(scale), name])
  }
  for (const [name, shades] of Object.entries(theme.palette)) {
    const keys = Object.keys(shades)
    for (const shade of keys.join() === 'default' ? [] : keys) {
      const path = [PREFIXES.colors, name, shade === 'default' ? '$root' : shade]
      paths.set(`colors.${tokenName(name, shade)}`, path)
    }
  }
  return paths
}

function entriesIn(theme: Theme, mode: string, paths: Map<string, string[]>): Map<string, Entry> {
  const values = valuesIn(theme.source, mode)
  const resolved = followAliases(values)
  const { scheme } = theme.modes[mode]!
  const tokens = new Map(
    Object.keys(values).map((id) => [id, toDtcg(splitId(id)[0], resolved[id]!, scheme)]),
  )
  return new Map(
    [...tokens].map(([id, token]): [string, Entry] => {
      const written = values[id]!
      if (!token) return [id, written]
      const scale = splitId(id)[0]
      const [, from = scale, name] = /^\$(?:(\w+)\$)?([\w-]+)$/.exec(written) ?? []
      const target = `${from}.${name}`
      if (tokens.get(target)?.$type === token.$type) {
        return [id, { ...token, $value: `{${paths.get(target)!.join('.')}}` }]
      }
      if (FORMATS[scale as ScaleName][1](token.$value) === written) return [id, token]
      const own = { written, for: fingerprint(token.$value) }
      return [id, { ...token, $extensions: { [EXTENSION]: own } }]
    }),
  )
}

function treeOf(entries: Iterable<[string, Entry]>, paths: Map<string, string[]>): Data {
  const groups: Data = Object.create(null)
  const css: Data = {}
  for (const [id, entry] of entries) {
    const path = paths.get(id)!
    let group = groups
    if (typeof entry === 'string') css[path.join('.')] = entry
    else {
      for (const step of path.slice(0, -1)) group = (group[step] ??= Object.create(null)) as Data
      group[path.at(-1)!] = entry
    }
  }
  return { ...groups, $extensions: { [EXTENSION]: { version: 1, css } } }
}

const json = (data: Data): string => `${JSON.stringify(data, undefined, 2)}\n`

/** A theme as DTCG 2025.10: a resolver whose `mode` modifier has a context for each mode. */
export function exportDtcg(theme: Theme, { split = false }: DtcgOptions = {}): DtcgExport {
  assertTheme(theme)
  const paths = pathsOf(theme)
  const base = entriesIn(theme, 'light', paths)
  const tokenFiles: Record<string, string> = {}
  const unheld = new Set<string>()

  function sourceOf(mode: string, entries: [string, Entry][]): Data[] {
    for (const [id, entry] of entries) if (typeof entry === 'string') unheld.add(id)
    const tree = treeOf(entries, paths)
    if (!split) return [tree]
    const header = { $description: `${MARK}.`, $schema: `${SCHEMAS}/format.json` }
    tokenFiles[`${mode}.tokens.json`] = json({ ...header, ...tree })
    return [{ $ref: `./${mode}.tokens.json` }]
  }

  const sources = sourceOf('light', [...base])
  const modes = Object.keys(theme.modes)
  const contexts = modes.map((mode) => {
    if (mode === 'light') return [mode, []]
    const changes = [...entriesIn(theme, mode, paths)].filter(
      ([id, entry]) => JSON.stringify(entry) !== JSON.stringify(base.get(id)),
    )
    return [mode, sourceOf(mode, changes)]
  })
  const dark = modes.filter((mode) => theme.modes[mode]!.scheme === 'dark')
  const mode = {
    contexts: Object.fromEntries(contexts) as Data,
    default: 'light',
    $extensions: { [EXTENSION]: { dark } },
  }
  // A modifier must have two contexts or more.
  const hasModes = modes.length > 1
  const resolver = json({
    description: `${MARK}.`,
    $schema: `${SCHEMAS}/resolver.json`,
    name: 'theme',
    version: '2025.10',
    sets: { base: { sources } },
    ...(hasModes && { modifiers: { mode } }),
    resolutionOrder: [{ $ref: '#/sets/base' }, ...(hasModes ? [{ $ref: '#/modifiers/mode' }] : [])],
  })
  const warning = `DTCG cannot hold ${count(unheld.size, 'token')}, so only huetype will read: ${[...unheld].join(', ')}.`
  return {
    files: { 'theme.resolver.json': resolver, ...tokenFiles },
    warnings: unheld.size > 0 ? [warning] : [],
  }
}
