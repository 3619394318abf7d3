import { append, dig, fields, isData, records, Reference, textOf } from '../model.js'
import type { Axis, Data, Option, Token, TokenSet } from '../model.js'
import type { Names } from '../words.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { figmaPath, typeByScopes } from './token-node.js'
import { readTree } from './tree.js'

// A Figma collection is an axis, and its modes are the options.

const TYPES = new Map([
  ['float', 'number'],
  ['effect', 'shadow'],
])

function variableToken(file: string, collection: string, variable: Data, value: unknown): Token {
  const name = figmaPath(textOf(variable.name) ?? '')
  const type = textOf(variable.resolvedType ?? variable.type)?.toLowerCase()
  const path = collection ? [collection, ...name] : name
  return {
    key: path.join('.'),
    path,
    lead: path.length - name.length,
    also: [name.join('.')],
    file,
    value,
    type: typeByScopes(variable.scopes) ?? TYPES.get(type ?? '') ?? type,
    description: textOf(variable.description),
  }
}

/** `[id, name]` of each mode, the default first. Exports have a list of them or a table. */
function modesOf({ modes, defaultModeId }: Data, variables: readonly Data[]): [string, string][] {
  const stated: [unknown, unknown][] = Array.isArray(modes)
    ? records(modes).map((mode) => [mode.modeId ?? mode.id, mode.name])
    : fields(modes)
  const used = new Set(variables.flatMap((each) => fields(each.valuesByMode).map(([id]) => id)))
  // Some plug-ins put the names of modes in the place of their ids.
  const hasIds = stated.some(([id]) => used.has(String(id))) || used.size === 0
  return (hasIds ? stated : [...used].map((id): [string, string] => [id, id]))
    .map(([id, name]): [string, string] => [String(id), textOf(name) ?? String(id)])
    .sort(([a], [b]) => Number(b === defaultModeId) - Number(a === defaultModeId))
}

/** Gives a variable's value in one mode. */
type Values = (variable: Data) => unknown

/** A collection as the REST API and the plug-in API describe it: values by mode, aliases by id. */
function byIds(
  file: string,
  collection: Data,
  variables: readonly Data[],
  keys: Names,
  extensions: readonly Data[] = [],
): Axis {
  const name = textOf(collection.name) ?? ''
  const suffixes = variables.map((variable) =>
    variable.remote || variable.deletedButReferenced || collection.remote
      ? undefined
      : keys.take(`${name}.${textOf(variable.name)}`),
  )
  const optionOf = (mode: string, modeId: string, valueOf: Values): Option => {
    const tokens = variables.flatMap((variable, index): Token[] => {
      const given = valueOf(variable)
      if (given === undefined) return []
      const copy = dig(variable.resolvedValuesByMode, modeId, 'resolvedValue')
      const alias = dig(given, 'type') === 'VARIABLE_ALIAS' && String(dig(given, 'id'))
      const token = variableToken(file, name, variable, alias ? new Reference(alias, copy) : given)
      const [id, suffix] = [String(variable.id), suffixes[index]]
      if (suffix === undefined) return [{ ...token, key: id, hidden: true }]
      return [{ ...token, key: token.key + suffix, also: [id, ...token.also!] }]
    })
    return { name: mode, sets: [{ name, file, tokens }] }
  }

  const values = new Map<unknown, Values>()
  const modes = modesOf(collection, variables)
  // A library's collection stays at its default mode, as it does in Figma.
  const options = (collection.remote ? modes.slice(0, 1) : modes).map(([modeId, mode]) => {
    values.set(modeId, (variable) => dig(variable.valuesByMode, modeId))
    return optionOf(mode, modeId, values.get(modeId)!)
  })
  // An extended collection adds modes, each of which changes some values of a parent's mode.
  for (const { name: brand, modes: added, variableOverrides } of extensions) {
    for (const { modeId, parentModeId, name: mode } of records(added)) {
      const inherited = values.get(parentModeId)
      if (!inherited) continue
      const id = String(modeId)
      values.set(id, (each) => dig(variableOverrides, String(each.id), id) ?? inherited(each))
      options.push(optionOf(`${textOf(brand)} ${textOf(mode)}`, id, values.get(id)!))
    }
  }
  return { name, options }
}

/** Collections from one flat list, in which each row is a variable in one mode. */
function byRows(file: string, rows: readonly Data[]): Axis[] {
  const collections = new Map<string, Map<string, Token[]>>()
  for (const row of rows) {
    const name = textOf(row.collection) ?? ''
    if (!collections.has(name)) collections.set(name, new Map())
    const token = variableToken(file, name, row, row.value)
    append(collections.get(name)!, textOf(row.mode) ?? 'mode', token)
  }
  return [...collections].map(([name, modes]) => ({
    name,
    options: [...modes].map(([mode, tokens]) => ({ name: mode, sets: [{ name, file, tokens }] })),
  }))
}

/** A collection whose modes each list their variables, with aliases by name. */
function byNames(file: string, collection: Data): Axis {
  const name = textOf(collection.name) ?? 'collection'
  const options = records(collection.modes).map((mode) => {
    const tokens = records(mode.variables).map((variable) => {
      const { value, isAlias } = variable
      const home = textOf(dig(value, 'collection')) ?? name
      const target = [home, ...figmaPath(textOf(dig(value, 'name')) ?? '')].join('.')
      const plain = dig(value, 'effects') ?? value
      return variableToken(file, name, variable, isAlias ? new Reference(target) : plain)
    })
    return { name: textOf(mode.name) ?? 'mode', sets: [{ name, file, tokens }] }
  })
  return { name, options }
}

/** A collection whose modes are each a tree of tokens. References leave the collection out. */
function byTrees(
  files: Files,
  document: Document,
  [name, collection]: [string, unknown],
  trees: ReadonlyMap<string, unknown>,
): Axis {
  const aliasOf = ({ value, within = name }: Token): unknown => {
    const [, key] = /^\{([^{}]+)\}$/.exec(textOf(value) ?? '') ?? []
    // Two collections may have a variable of one name.
    const isThere = key && dig(trees.get(within), ...key.split('.')) !== undefined
    return isThere ? `{${within}.${key}}` : value
  }
  const place = (token: Token): Token => ({
    ...token,
    value: aliasOf(token),
    key: `${name}.${token.key}`,
    path: [name, ...token.path],
    lead: 1,
    also: [token.key],
    listedAs: token.key,
  })
  const options = fields(dig(collection, 'modes')).map(([mode, tree]) => {
    const [set] = readTree(files, document, tree, name)
    return { name: mode, sets: [{ ...set!, tokens: set!.tokens.map(place) }] }
  })
  return { name, options }
}

/** A `manifest.json`, which names the files of each mode of each collection. */
function byManifest(files: Files, manifest: Document): Axis[] {
  const setsOf = (paths: unknown): TokenSet[] =>
    (Array.isArray(paths) ? paths : []).flatMap((path) => {
      const document = files.find(manifest, String(path))
      if (document) return readTree(files, document, document.data, document.file)
      files.report.broken(manifest.file, String(path), 'there is no such file')
      return []
    })
  const axis = (name: string, modes: unknown): Axis => ({
    name,
    options: fields(modes).map(([mode, paths]) => ({ name: mode, sets: setsOf(paths) })),
  })
  return [
    ...fields(dig(manifest.data, 'collections')).map(([name, of]) => axis(name, dig(of, 'modes'))),
    ...fields(dig(manifest.data, 'styles')).map(([name, paths]) => axis(name, { [name]: paths })),
  ]
}

/** The collections in a file, if it is an export of Figma variables as data. */
export function readFigma(files: Files, document: Document, keys: Names): Axis[] | undefined {
  const { data, file } = document
  const body = dig(data, 'meta', 'variables') ? dig(data, 'meta') : data
  const listed = dig(body, 'variableCollections') ?? dig(body, 'collections')
  const whole = records(Array.isArray(body) ? body : [body])
  const collections = listed ? records(listed) : whole
  const hasValues = (list: unknown): boolean => records(list).some((each) => each.valuesByMode)

  if (listed && hasValues(dig(body, 'variables'))) {
    const members = new Map<unknown, Data[]>()
    for (const variable of records(dig(body, 'variables'))) {
      append(members, variable.variableCollectionId, variable)
    }
    const extensions = collections.filter(({ isExtension }) => isExtension)
    return collections
      .filter(({ isExtension }) => !isExtension)
      .map((each) => byIds(file, each, members.get(each.id) ?? [], keys, extensions))
  }
  if (hasValues(whole) && Array.isArray(body)) return [byIds(file, {}, whole, keys)]
  const isRow = (row: Data): boolean => ['name', 'value', 'collection'].every((key) => key in row)
  if (Array.isArray(body) && whole.length > 0 && whole.every(isRow)) return byRows(file, whole)
  if (collections.some(({ variables }) => hasValues(variables))) {
    return collections.map((each) => byIds(file, each, records(each.variables), keys))
  }
  if (collections.some(({ modes }) => Array.isArray(dig(modes, '0', 'variables')))) {
    return collections.map((collection) => byNames(file, collection))
  }
  const isFileList = ([, paths]: [string, unknown]): boolean => Array.isArray(paths)
  if (listed && collections.some(({ modes }) => fields(modes).some(isFileList))) {
    return byManifest(files, document)
  }
  const trees = whole.flatMap(fields).filter(([key]) => !key.startsWith('$'))
  const isModes = (node: unknown): boolean =>
    isData(dig(node, 'modes')) && fields(node).length === 1
  if (trees.length > 0 && trees.every(([, node]) => isModes(node))) {
    const firsts = new Map(trees.map(([name, node]) => [name, records(dig(node, 'modes'))[0]]))
    return trees.map((entry) => byTrees(files, document, entry, firsts))
  }
  return undefined
}
