import { tokenName } from '../../tokens/entries.js'
import type { Scheme, Theme } from '../../tokens/index.js'
import { valuesIn } from '../../tokens/modes.js'
import { followAliases } from '../../tokens/references.js'
import { PREFIXES, prefixOf, splitId } from '../../tokens/scales.js'
import { LEFT_OUT, PART_NAMES, partId } from '../../tokens/text-styles.js'
import { assertTheme } from '../../tokens/theme-error.js'
import { count } from '../limits.js'
import { dig, type Data } from '../model.js'
import { EXTENSION, fingerprint, MARK, SEAL, sealed } from '../own-format.js'
import { FORMATS, formatOf } from '../value/format.js'
import { OWN_FORMATS, toDtcg } from './dtcg-value.js'
import { queriesOf, settingsOf } from './settings.js'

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
  /** Descriptions by scale and name, as `importTokens` gives them: `colors.brand-500`. */
  readonly descriptions?: Readonly<Record<string, string>>
  /** Deprecated tokens by scale and name, each with its reason or `''`. */
  readonly deprecations?: Readonly<Record<string, string>>
}

/** A DTCG token, or the CSS of one that DTCG cannot hold. */
type Entry = Data | string

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10'

/** The DTCG path of each token id. */
function pathsOf(theme: Theme): Map<string, string[]> {
  const paths = new Map<string, string[]>()
  const others = [
    ...Object.keys(theme.textStyles ?? {}).map((name) => `textStyles.${name}`),
    ...queriesOf(theme).map(([name]) => `media.${name}`),
  ]
  for (const id of [...Object.keys(theme.source.values), ...others]) {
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

/** A value as a DTCG token, with the CSS that an import would make of that. */
function tokenOf(id: string, css: string, scheme: Scheme): [token: Data, css?: string] | [] {
  const known = formatOf(...splitId(id))
  for (const format of css === LEFT_OUT ? [] : known ? [known] : OWN_FORMATS) {
    const token = toDtcg(format, css, scheme)
    if (token) return [token, FORMATS[format][1](token.$value)]
  }
  return []
}

function entriesIn(theme: Theme, mode: string, paths: Map<string, string[]>): Map<string, Entry> {
  const queries = Object.fromEntries(queriesOf(theme).map(([name, it]) => [`media.${name}`, it]))
  const values = { ...valuesIn(theme.source, mode), ...queries }
  const resolved = followAliases(values)
  const { scheme } = theme.modes[mode]!
  const tokens = new Map(Object.keys(values).map((id) => [id, tokenOf(id, resolved[id]!, scheme)]))
  const referenceTo = (id: string): string => `{${paths.get(id)!.join('.')}}`
  const entries = new Map(
    [...tokens].map(([id, [token, css]]): [string, Entry] => {
      const written = values[id]!
      if (!token) return [id, written]
      const [, from = splitId(id)[0], name] = /^\$(?:([\w-]+)\$)?([\w-]+)$/.exec(written) ?? []
      const target = `${from}.${name}`
      if (tokens.get(target)?.[0]?.$type === token.$type) {
        return [id, { ...token, $value: referenceTo(target) }]
      }
      if (css === written) return [id, token]
      const own = { written, for: fingerprint(token.$value) }
      return [id, { ...token, $extensions: { [EXTENSION]: own } }]
    }),
  )

  // DTCG's typography has all five parts, and a line height with no unit.
  for (const name of Object.keys(theme.textStyles ?? {})) {
    const parts = PART_NAMES.map((part) => {
      const id = partId(name, part)
      if (part === 'letterSpacing' && resolved[id] === LEFT_OUT)
        return [part, { value: 0, unit: 'px' }]
      const type = dig(entries.get(id), '$type')
      return [part, type && (part !== 'lineHeight' || type === 'number') && referenceTo(id)]
    })
    if (!parts.every(([, value]) => value)) continue
    entries.set(`textStyles.${name}`, { $type: 'typography', $value: Object.fromEntries(parts) })
  }
  return entries
}

function treeOf(entries: Iterable<[string, Entry]>, paths: Map<string, string[]>, own: Data): Data {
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
  return { ...groups, $extensions: { [EXTENSION]: { version: 1, ...own, css } } }
}

const json = (data: Data): string => sealed(`${JSON.stringify(data, undefined, 2)}\n`)

/** A theme as DTCG 2025.10: a resolver whose `mode` modifier has a context for each mode. */
export function exportDtcg(theme: Theme, options: DtcgOptions = {}): DtcgExport {
  assertTheme(theme)
  const { split = false, descriptions = {}, deprecations = {} } = options
  const { scales, modes: modeOptions } = settingsOf(theme)
  const paths = pathsOf(theme)
  const base = entriesIn(theme, 'light', paths)
  const tokenFiles: Record<string, string> = {}
  const unheld = new Set<string>()

  function sourceOf(mode: string, entries: [string, Entry][]): Data[] {
    const notes: Record<string, Data> = {}
    const described = entries.map(([id, entry]): [string, Entry] => {
      const [$description, reason] = [descriptions[id], deprecations[id]]
      const note = { $description, $deprecated: reason === '' || reason }
      if (typeof entry !== 'string') return [id, { ...entry, ...note }]
      if (entry !== LEFT_OUT) unheld.add(id)
      if (($description ?? reason) !== undefined) notes[paths.get(id)!.join('.')] = note
      return [id, entry]
    })
    const hasNotes = Object.keys(notes).length > 0
    const tree = treeOf(described, paths, { scales, ...(hasNotes && { notes }) })
    if (!split) return [tree]
    const header = { $description: `${MARK}. ${SEAL}.`, $schema: `${SCHEMAS}/format.json` }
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
    $extensions: { [EXTENSION]: { dark, modes: modeOptions } },
  }
  // A modifier must have two contexts or more.
  const hasModes = modes.length > 1
  const resolver = json({
    description: `${MARK}. ${SEAL}.`,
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
