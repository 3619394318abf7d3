import { LIMITS, tooDeep } from '../limits.js'
import { append, dig, fields, isData, textOf } from '../model.js'
import type { Condition, Data, Inheritance, Token, TokenSet } from '../model.js'
import { EXTENSION, groupsWith } from '../own-format.js'
import { fail, Fault } from '../report.js'
import { looksLikeColor } from '../value/color.js'
import { onlyScheme, schemeIn } from '../words.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { entryOf, holdsOnlyTriples, isChannels, namesColors, tripleText } from './palette.js'
import { isValue, linkValue, locate } from './pointer.js'
import {
  deprecationOf,
  describe,
  inlineModes,
  isPlain,
  isToken,
  listedModes,
} from './token-node.js'
import { METADATA, misspeltValue, modeTableKey, withParts } from './token-node.js'

/** Where the walk stands. */
interface Place {
  /** The document that holds the node: after a `$ref`, not the one being read. */
  readonly document: Document
  readonly path: readonly string[]
  readonly groupType?: string
  readonly deprecated?: string
  /** The nodes that `$ref`s have led to on the way here. */
  readonly trail: readonly unknown[]
  /** Inside a token, bare values are notes about it. */
  readonly inToken?: boolean
  /** The path by index, under an item of a list that goes by its name. */
  readonly listed?: readonly string[]
}

const inside = (place: Place, key: string): Place => ({
  ...place,
  path: [...place.path, key],
  listed: place.listed && [...place.listed, key],
})

function conditionOf(mode: string): Condition {
  const scheme = onlyScheme(mode)
  if (scheme) return { scheme }
  // `dark-dimmed` lists only what differs from dark.
  return schemeIn(mode) === 'dark' ? { name: mode, scheme: 'dark' } : { name: mode }
}

/** Other tools read the YAML key `05` as 5, and so know the token by that path. */
function asNumbers(path: readonly string[]): Partial<Token> {
  const key = path.map((step) => (/^0\d+$|^\d+\.\d*0$/.test(step) ? Number(step) : step)).join('.')
  return key === path.join('.') ? {} : { also: [key], listedAs: key }
}

/** A token of huetype's own export, which references in `written` values find by its id. */
function exactly(token: Token, scales: ReadonlyMap<string, string>): Token {
  const [group, ...rest] = token.path
  const scale = scales.get(group!)
  if (!scale) return token
  const name = rest.filter((step) => step !== '$root').join('-')
  // A whole text style only gathers its parts, for other tools.
  if (scale === 'textStyles' && isData(token.value) && 'fontSize' in token.value) {
    return { ...token, home: scale, hidden: true }
  }
  return { ...token, home: scale, also: [`${scale}.${name}`] }
}

/**
 * Reads a tree of groups: DTCG of any draft, Style Dictionary, a Tokens Studio set or a plain
 * palette. The first set holds its tokens; any others hold the modes that tokens list inline.
 */
export function readTree(files: Files, home: Document, root: unknown, name: string): TokenSet[] {
  const tokens: Token[] = []
  const byMode = new Map<string, Token[]>()
  const types = new Map<string, string>()
  const inherits: Inheritance[] = []
  const plain = isPlain(root)
  const isTriples = plain && holdsOnlyTriples(root)
  const own = dig(root, '$extensions', EXTENSION)
  const scales = new Map(groupsWith(dig(own, 'scales')).map(([scale, group]) => [group, scale]))

  function add(place: Place, value: unknown, details: Partial<Token> = {}, mode?: string): void {
    const { document, path, groupType } = place
    const token = {
      key: path.join('.'),
      path,
      file: document.file,
      groupType,
      listedAs: place.listed?.join('.'),
      ...(document.isYaml && asNumbers(path)),
      ...details,
      deprecated: details.deprecated ?? place.deprecated,
      value: linkValue(files, home, document, value),
    }
    const placed = own ? exactly(token, scales) : token
    const leaveOut = (key: string): void =>
      files.report.skipped(document.file, key, 'that a text style has no part for')
    for (const part of 'home' in placed ? [placed] : withParts(placed, leaveOut)) {
      if (mode === undefined) tokens.push(part)
      else append(byMode, mode, part)
    }
    files.checkCount(home.file, tokens.length)
  }

  function addToken(place: Place, node: Data, sameAs?: string): void {
    const value = '$value' in node ? node.$value : node.value
    const details = describe(node)
    const modes = inlineModes(node, value)
    const ref = textOf(dig(value, '$ref'))
    const source = ref && !ref.startsWith('#') ? locate(files, place.document, ref) : undefined
    if (source) remember(source.document)
    const origin = sameAs ?? source?.path.join('.') ?? details.sameAs
    const isByMode = modes.length > 0 && fields(value).some(([, each]) => each === modes[0]![1])
    const at = node.$deprecated === false ? { ...place, deprecated: undefined } : place
    add(at, isByMode ? modes[0]![1] : value, { ...details, sameAs: origin })
    for (const [mode, each] of modes) {
      const entry = dig(listedModes(node), mode)
      const modify = isData(entry) && isToken(entry) ? describe(entry).modify : undefined
      add(at, each, { ...details, modify: modify ?? details.modify }, mode)
    }
  }

  /** Adds a token that has a whole node for each mode. Its light one, or its first, is the base. */
  function addByMode(place: Place, node: Data, table: string): void {
    const entries = fields(node[table]) as [string, Data][]
    const base = entries.find(([mode]) => onlyScheme(mode) === 'light') ?? entries[0]!
    for (const entry of entries) {
      const [mode, each] = entry
      const details = describe({ ...node, ...each })
      add(place, each.$value ?? each.value, details, entry === base ? undefined : mode)
      // huetype 0.1 imported each entry as a token of its own.
      const own = { ...describe(each), optional: true, dormant: true }
      add(inside(inside(place, table), mode), each.$value ?? each.value, own)
    }
  }

  /** A bare value is a token in a file of such values. Among token objects, only a colour is. */
  function addBare(place: Place, value: unknown): void {
    const { document, path, inToken } = place
    if (inToken || path.length === 0) return
    if (plain || (typeof value === 'string' && looksLikeColor(value))) add(place, value)
    else if (!METADATA.test(path.at(-1)!) && !/^(?:name|version)$/.test(path.at(-1)!)) {
      files.report.skipped(document.file, path.join('.'), 'with a bare value and no $value')
    }
  }

  /** Keeps another file's tokens at hand, since what is taken from it may refer to them. */
  function remember(document: Document): void {
    if (document === home || files.hidden.has(document)) return
    files.hidden.set(document, [])
    const [set] = readTree(files, document, document.data, name)
    const hidden = set!.tokens.map((token) => ({ ...token, hidden: true }))
    files.hidden.set(document, [{ ...set!, tokens: hidden, inherits: [] }])
  }

  /** Reads what a node's `$ref` or `$extends` brings in. True if the node is then a token. */
  function include(place: Place, node: Data, ref: string): boolean {
    const { document, path, trail } = place
    if (!ref.includes('#') && (ref.startsWith('{') || node.$ref === undefined)) {
      inherits.push({ path, target: ref.replace(/^\{\.?|\}$/g, '').trim(), file: document.file })
      return false
    }
    const target = locate(files, document, ref)
    const key = target.path.join('.')
    const isLocal = target.document === home
    if (isValue(target) || (isData(target.node) && isToken(target.node))) {
      const { $ref, $extends: _, ...rest } = node
      const borrowed = isValue(target) ? {} : (target.node as Data)
      const $type = borrowed.$type ?? borrowed.type
      const $value = borrowed.value ?? { $ref: $ref ?? ref }
      addToken(place, { $type, $value, ...rest }, isLocal ? undefined : key)
      return true
    }
    if (target.node === undefined) {
      if (!isLocal) fail(`$ref ${ref} points at nothing`)
      inherits.push({ path, target: key, file: document.file })
      return false
    }
    const isAncestor = isLocal && target.path.every((step, index) => step === path[index])
    if (isAncestor || trail.includes(target.node)) fail(`$ref ${ref} leads back to itself`)
    if (trail.length > LIMITS.levels) throw tooDeep(document.file)
    remember(target.document)
    const groupType = target.path
      .map((_, end) => textOf(dig(target.document.data, ...target.path.slice(0, end), '$type')))
      .findLast(Boolean)
    const there = { path, document: target.document, trail: [...trail, target.node] }
    walk({ ...there, groupType: place.groupType ?? groupType }, target.node)
    return false
  }

  /** Runs one step; a fault in it costs that token and no other. */
  function attempt(place: Place, step: () => boolean | void): boolean {
    try {
      return step() === true
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault
      files.report.broken(place.document.file, place.path.join('.') || '$ref', fault.cause)
      return false
    }
  }

  function walkList(place: Place, list: unknown[]): void {
    if (/^font-?famil|^fonts$/i.test(place.path.at(-2) ?? '')) return add(place, list)
    const isColors = isTriples || (plain && place.path.some(namesColors))
    const triple = isColors ? tripleText(list) : undefined
    if (triple && place.path.length > 0) return add(place, triple)
    for (const [index, item] of list.entries()) {
      const { label, field, group } = entryOf(item)
      if (label === undefined || !(field ?? group)) {
        walk(inside(place, `${index}`), item)
        continue
      }
      const path = [...place.path, label]
      const listed = [...(place.listed ?? place.path), `${index}`]
      if (group) walk({ ...place, path, listed: [...listed, group] }, dig(item, group))
      else {
        const listedAs = (field!.endsWith('value') ? listed : [...listed, field]).join('.')
        const value = dig(item, field!)
        const details = { ...describe(item as Data), listedAs }
        attempt(place, () => add({ ...place, path }, tripleText(value) ?? value, details))
      }
    }
  }

  function walk(place: Place, node: unknown): void {
    const { document, path } = place
    files.step(document.file)
    if (path.length > LIMITS.levels) throw tooDeep(document.file)
    if (Array.isArray(node)) return place.inToken ? undefined : walkList(place, node)
    if (!isData(node)) return addBare(place, node)

    if (plain && path.length > 0 && !place.inToken && isChannels(node)) return add(place, node)
    const inToken = path.length > 0 && (plain ? '$value' in node : isToken(node))
    const groupType = textOf(node.$type ?? (plain ? undefined : node.type)) ?? place.groupType
    const ref = textOf(node.$ref ?? node.$extends)
    const isGroup = !inToken && !place.inToken && path.length > 0
    const table = isGroup && !plain ? modeTableKey(node) : undefined
    if (table) return void attempt(place, () => addByMode(place, node, table))
    const misspelt = isGroup && !ref ? misspeltValue(node) : undefined
    if (misspelt) {
      const cause = `it has no $value, only "${misspelt}"`
      return files.report.broken(document.file, path.join('.'), cause)
    }
    const deprecated = node.$deprecated === undefined ? place.deprecated : deprecationOf(node)
    if (inToken) attempt(place, () => addToken(place, node))
    else {
      if (groupType && groupType !== place.groupType) types.set(path.join('.'), groupType)
      if (ref && attempt(place, () => include({ ...place, groupType }, node, ref))) return
    }
    for (const [key, child] of Object.entries(node)) {
      if (key.startsWith('$') && key !== '$root' && !isSassName(key, child)) continue
      if (inToken && !('$value' in node) && METADATA.test(key)) continue
      walk({ ...inside(place, key), groupType, deprecated, inToken }, child)
    }
  }

  const start = { document: home, path: [], trail: [] }
  walk(start, root)
  for (const [key, written] of fields(dig(own, 'css'))) {
    const details = {
      ...describe({ ...(dig(own, 'notes', key) as Data) }),
      written: textOf(written),
    }
    add({ ...start, path: key.split('.') }, undefined, details)
  }

  const set = { name, file: home.file }
  const modes = [...byMode].map(([mode, list]) => ({ tokens: list, when: conditionOf(mode) }))
  return [{ ...set, tokens, types, inherits }, ...modes.map((mode) => ({ ...set, ...mode }))]
}

/** A leading `$` marks a property of the format, except in names that came from Sass. */
function isSassName(key: string, child: unknown): boolean {
  if (/^\$(?:value|extensions|description|defs|themes|metadata)$/.test(key)) return false
  return typeof child === 'string' ? looksLikeColor(child) : isData(child) && isToken(child)
}
