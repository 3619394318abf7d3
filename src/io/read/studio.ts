import { basename, dirname, relative } from 'pathe'
import { append, dig, fields, isData, records, textOf } from '../model.js'
import type { Axis, Option, Token, TokenSet } from '../model.js'
import { referencedKeys } from '../resolve/references.js'
import { onlyScheme } from '../words.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { followers, schemePairs } from './scheme-groups.js'
import { isToken } from './token-node.js'
import { readTree } from './tree.js'

/** What a reader found: sets that are yet to be arranged, and axes that the format spells out. */
export interface Found {
  readonly sets: readonly TokenSet[]
  readonly axes: readonly Axis[]
}

/** Puts sets in Tokens Studio's order, and makes each group of themes an axis. */
function arrange(
  files: Files,
  file: string,
  byName: ReadonlyMap<string, readonly TokenSet[]>,
  themes: unknown,
  metadata: unknown,
): Found {
  const listed = dig(metadata, 'tokenSetOrder')
  const selected = records(themes).flatMap((theme) => fields(theme.selectedTokenSets))
  const order = new Set([
    ...(Array.isArray(listed) ? (listed as string[]) : []),
    ...selected.map(([name]) => name),
    ...byName.keys(),
  ])
  const ordered = new Map(
    [...order].map((name, index) => [
      name,
      byName.get(name)?.map((set) => ({ ...set, order: index })),
    ]),
  )
  const used = new Set(selected.filter(([, use]) => use !== 'disabled').map(([name]) => name))
  if (used.size === 0)
    return { sets: [...ordered.values()].flatMap((sets) => sets ?? []), axes: [] }

  for (const [name, sets] of ordered) {
    if (!sets && used.has(name)) files.report.note(`${file}: there is no set ${name}.`)
    for (const token of used.has(name) ? [] : (sets?.[0]?.tokens ?? [])) {
      files.report.skipped(token.file, token.key, `of the set ${name}, which no theme uses`)
    }
  }
  const groups = new Map<string, Option[]>()
  for (const theme of records(themes)) {
    const setsIn = (state: string): TokenSet[] =>
      fields(theme.selectedTokenSets).flatMap(([name, use]) =>
        use === state ? (ordered.get(name) ?? []) : [],
      )
    const option = { sets: setsIn('enabled'), sources: setsIn('source') }
    append(groups, textOf(theme.group) ?? '', { name: textOf(theme.name) ?? 'theme', ...option })
  }
  return { sets: [], axes: [...groups].map(([name, options]) => ({ name, options })) }
}

const isNamed = (name: string) => (document: Document) =>
  basename(document.file).startsWith(`${name}.`)

const isThemeList = (document: Document): boolean =>
  isNamed('$themes')(document) || isData(dig(document.data, '0', 'selectedTokenSets'))

/** Whether a file describes the sets of a Tokens Studio folder. */
export const isStudioIndex = (document: Document): boolean =>
  isThemeList(document) ||
  isNamed('$metadata')(document) ||
  Array.isArray(dig(document.data, 'tokenSetOrder'))

/** Reads a Tokens Studio folder, in which each file is a set that is named by its path. */
export function readStudioFolder(
  files: Files,
  indexes: readonly Document[],
  documents: readonly Document[],
): Found {
  const index = indexes.find(isThemeList) ?? indexes[0]!
  const themes = isThemeList(index) ? (dig(index.data, '$themes') ?? index.data) : []
  const metadata = indexes.find((each) => !isThemeList(each)) ?? files.find(index, '$metadata.json')
  const named = new Map(
    documents.map((document) => {
      const path = relative(dirname(index.file), document.file).replaceAll('\\', '/')
      return [path.replace(/(?:\.tokens)?\.\w+$/, ''), document]
    }),
  )
  for (const [name, use] of records(themes).flatMap((theme) => fields(theme.selectedTokenSets))) {
    const missing = use !== 'disabled' && !named.has(name) && files.find(index, `${name}.json`)
    if (missing) named.set(name, missing)
  }
  const sets = new Map(
    [...named].map(([name, document]) => [name, readTree(files, document, document.data, name)]),
  )
  return arrange(files, index.file, sets, themes, metadata?.data)
}

const SET_NAME = /^(?:global|core|base|primitives?|semantic|foundations?|components?|alias)$/i

/** Whether the top-level groups are sets, whose names are no part of a token's path. */
function areSets(groups: readonly string[], tokens: readonly Token[]): boolean {
  const whole = new Set(tokens.map(({ key }) => key))
  const referenced = tokens.flatMap(referencedKeys)
  if (referenced.length > 0 && referenced.every((key) => whole.has(key))) return false
  const inner = new Set(tokens.map(({ path }) => path.slice(1).join('.')))
  let votes = 0
  for (const key of referenced) votes += +inner.has(key) - +whole.has(key)
  if (votes !== 0) return votes > 0
  const isSet = (name: string): boolean => SET_NAME.test(name) || onlyScheme(name) !== undefined
  // Tokens Studio names a set that it takes from Figma `Collection/Mode`.
  const areFolders =
    groups.every((name) => name.includes('/')) &&
    groups.some((name) => /\/(?:mode \d+|value|(?:light|dark)(?: mode)?)$/i.test(name)) &&
    tokens.some(({ path }) => !/^\d+$/.test(path[1] ?? ''))
  return (
    areFolders || (groups.every(isSet) && schemePairs(tokens).some(([first]) => first!.at === 0))
  )
}

/** Reads one file of tokens, which may be a whole Tokens Studio project. */
export function readTokenFile(files: Files, document: Document, name: string): Found {
  const { data, file } = document
  // Early versions of the plug-in kept the sets under `values`.
  const isWrapped = isData(dig(data, 'values')) && dig(data, 'version') !== undefined
  const groups = fields(isWrapped ? dig(data, 'values') : data).filter(([key]) => key[0] !== '$')
  const [themes, metadata] = [dig(data, '$themes'), dig(data, '$metadata')]
  const isSet = (node: unknown): boolean => (isData(node) ? !isToken(node) : isWrapped)
  const couldBeSets = groups.length > 0 && groups.every(([, node]) => isSet(node))
  const isProject = isWrapped || Array.isArray(themes) || dig(metadata, 'tokenSetOrder')

  if (!couldBeSets || !isProject) {
    const [set, ...modes] = readTree(files, document, data, name) as [TokenSet, ...TokenSet[]]
    const names = groups.map(([key]) => key)
    if (!couldBeSets || !areSets(names, set.tokens)) {
      const isAmbiguous = couldBeSets && names.join() === 'global'
      const tokens = isAmbiguous
        ? set.tokens.map((token) => ({ ...token, listedAs: token.path.slice(1).join('.') }))
        : set.tokens
      return { sets: [{ ...set, tokens }, ...modes, ...followers(set)], axes: [] }
    }
  }

  const sets = new Map(
    groups.map(([group, node]) => {
      const withSetName = (token: Token): Token => ({ ...token, also: [`${group}.${token.key}`] })
      const read = readTree(files, document, node, group)
      return [group, read.map((set) => ({ ...set, tokens: set.tokens.map(withSetName) }))]
    }),
  )
  return arrange(files, file, sets, themes, metadata)
}
