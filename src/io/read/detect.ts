import { basename, dirname, relative, resolve } from 'pathe'
import { always, dig, textOf, type Axis, type Option, type Token, type TokenSet } from '../model.js'
import { Names } from '../words.js'
import { collectionsByName, collectionsOf, joinCollections } from './collections.js'
import { conditionAxis, conditionByName, noteOverrides } from './conditions.js'
import { readCss } from './css.js'
import { readFigma } from './figma.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { isResolver, readResolver } from './resolver.js'
import { followers } from './scheme-groups.js'
import { isStudioIndex, readStudioFolder, readTokenFile, type Found } from './studio.js'
import { readTree } from './tree.js'

/** The deepest folder that holds every file. What lies above it says nothing about modes. */
function commonFolder(documents: readonly Document[]): string {
  const paths = documents.map(({ file }) => resolve(file))
  let folder = dirname(paths[0] ?? '.')
  while (folder !== dirname(folder) && !paths.every((path) => path.startsWith(`${folder}/`))) {
    folder = dirname(folder)
  }
  return folder
}

/** A file of bare shades, such as `blue.json`, is named for its colour. */
function nameShades(set: TokenSet): TokenSet {
  const isShade = ({ key, channels }: Token): boolean =>
    channels === undefined && /^a?\d+$/i.test(key)
  if (!set.tokens.every(isShade)) return set
  const name = basename(set.file).replace(/(?:\.tokens)?\.\w+$/, '')
  const tokens = set.tokens.map((token) => ({
    ...token,
    key: `${name}.${token.key}`,
    path: [name, token.key],
    also: [token.key],
    listedAs: token.key,
  }))
  return { ...set, tokens }
}

/** Reads files that nothing else ties together. */
function readLoose(files: Files, documents: readonly Document[]): Found {
  const folder = commonFolder(documents)
  const modeFiles: Option[] = []
  const found = documents.map((document): Found => {
    const name = relative(folder, resolve(document.file))
    const { file, css, tokens, when } = document
    if (css ?? tokens) {
      const set = tokens && { name, file, tokens, when }
      // The groups of a map may be schemes, where `$light-bg` and `$dark-bg` are two variants.
      const grouped = when ? [] : (tokens?.filter(({ key }) => /\.(?:light|dark)/i.test(key)) ?? [])
      const listed = set ? [set, ...followers({ ...set, tokens: grouped })] : []
      return { sets: [...(css ? readCss(files, document, name) : []), ...listed], axes: [] }
    }
    const mode = textOf(dig(document.data, '$extensions', 'com.figma.modeName'))
    if (mode === undefined) return readTokenFile(files, document, name)
    modeFiles.push({ name: mode, sets: readTree(files, document, document.data, name) })
    return { sets: [], axes: [] }
  })
  // A sheet that another imports has been read there. Any other such file lies under its user.
  const isLinked = (index: number): boolean => files.linked.has(documents[index]!)
  const users = found.filter((_, index) => !isLinked(index))
  const used = found.filter((_, index) => isLinked(index) && !documents[index]!.css)
  const kept = users.length > 0 ? [...used, ...users] : found
  return {
    sets: kept.flatMap(({ sets }) => sets.map(nameShades)),
    axes: [...joinCollections(collectionsOf(modeFiles)), ...kept.flatMap(({ axes }) => axes)],
  }
}

/** A Figma collection of one mode may hold its schemes as groups: `Light/…` and `Dark/…`. */
function withFollowers(axis: Axis): Axis {
  const [only, more] = axis.options
  if (!only || more) return axis
  return { ...axis, options: [{ ...only, sets: [...only.sets, ...only.sets.flatMap(followers)] }] }
}

/** Takes the conditional sets out of an axis, and adds them to `conditional`. */
function hoist(axis: Axis, conditional: Set<TokenSet>): Axis {
  const keep = (set: TokenSet): boolean => !(set.when && conditional.add(set))
  const options = axis.options.map((option) => ({
    ...option,
    sets: option.sets.filter(keep),
    sources: option.sources?.filter(keep),
  }))
  return { ...axis, options }
}

/**
 * Reads documents of any format, and says how their sets combine.
 * @param byName whether sets that are named light and dark are those modes.
 */
export function readDocuments(
  files: Files,
  documents: readonly Document[],
  byName: boolean,
): Axis[] {
  const keys = new Names()
  const resolved = documents.filter(isResolver).flatMap((each) => readResolver(files, each))
  const collections: Axis[] = []
  const unclaimed = documents.filter((document) => {
    const read = isResolver(document) ? [] : readFigma(files, document, keys)
    for (const axis of read ?? []) collections.push(withFollowers(axis))
    return !read
  })
  const isOwned = resolved.length + collections.length > 0
  const rest = unclaimed.filter((document) => !isOwned || !files.linked.has(document))
  const indexes = rest.filter(isStudioIndex)
  const others = rest.filter((document) => !isStudioIndex(document))
  const inStudio = (document: Document): boolean => indexes.length > 0 && 'data' in document
  const found = [
    ...(indexes.length > 0 ? [readStudioFolder(files, indexes, others.filter(inStudio))] : []),
    readLoose(
      files,
      others.filter((document) => !inStudio(document)),
    ),
  ]

  const all = found.flatMap(({ sets }) => sets)
  const named = byName ? collectionsByName(all) : []
  const claimed = new Set(named.flatMap(({ options }) => options.flatMap(({ sets }) => sets)))
  const loose = all.filter((set) => !claimed.has(set))
  const conditional = new Set<TokenSet>()
  const axes = [
    always([...files.hidden.values()].flat()),
    always(byName ? conditionByName(loose) : loose),
    ...resolved,
    ...joinCollections([...collections, ...named]),
    ...found.flatMap((each) => each.axes),
  ].map((axis) => hoist(axis, conditional))
  if (byName) noteOverrides(axes[1]!.options[0]!.sets, files.report)
  const base = axes.flatMap(({ options: [first] }) => [...(first!.sources ?? []), ...first!.sets])
  return [...axes, conditionAxis(base, [...conditional])]
}
