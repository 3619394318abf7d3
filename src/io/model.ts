import type { Scheme } from '../tokens/index.js'
import type { ScaleName } from '../tokens/scales.js'
import type { TextPart } from '../tokens/text-styles.js'

// The one model that every reader feeds. Readers never resolve; the resolver knows no format.

/** A reference that its format spells as data, such as a Figma alias or a JSON pointer. */
export class Reference {
  constructor(
    readonly key: string,
    /** The value to use if nothing has this key. */
    readonly fallback?: unknown,
  ) {}
}

/** A token as its file has it. */
export interface Token {
  /** The dotted source path, or the CSS variable. */
  readonly key: string
  /** The segments that its name is made of. */
  readonly path: readonly string[]
  /** How many leading segments only say where it is kept, as a Figma collection does. */
  readonly lead?: number
  readonly file: string
  readonly value: unknown
  readonly type?: string
  /** The type of the nearest group that has one. */
  readonly groupType?: string
  readonly description?: string
  /** Why it should no longer be used, which may be left empty. */
  readonly deprecated?: string
  /** Which part of a text style it is. Its path is then the style's, and one step more. */
  readonly part?: TextPart
  /** Its scale, if its format has scales. */
  readonly scale?: ScaleName | 'media'
  /** A Tokens Studio colour modifier. */
  readonly modify?: unknown
  /** Other keys by which references may find it. */
  readonly also?: readonly string[]
  /** The collection in which its alias is to be looked for first. */
  readonly within?: string
  /** A second key for the `names` table, where a file's paths can be read in two ways. */
  readonly listedAs?: string
  /** Others may refer to it, but it is not imported. */
  readonly hidden?: boolean
  /** It was inferred, so nothing is said if it comes to nothing. */
  readonly optional?: boolean
  /** Others may refer to it, and it is imported only if the last import had it. */
  readonly dormant?: boolean
  /** The key that it was an alias to before its value was copied in. */
  readonly sameAs?: string
  /** For a CSS variable: the colour function that takes it as bare channels, or `''`. */
  readonly channels?: string
  /** Its scale, if it is from huetype's own export. Its path is then a group, a name and a shade. */
  readonly home?: string
  /** The value as the exported theme spelt it. */
  readonly written?: string
}

/** A group that inherits the tokens of another. */
export interface Inheritance {
  readonly path: readonly string[]
  readonly target: string
  readonly file: string
}

/** When a set applies: in one colour scheme, in one named theme, or in both at once. */
export interface Condition {
  readonly scheme?: Scheme
  readonly name?: string
}

/** Tokens that apply together: a file, a Tokens Studio set, or one mode of a collection. */
export interface TokenSet {
  readonly name: string
  readonly file: string
  readonly tokens: readonly Token[]
  /** Types by group. They reach the tokens that other sets put in those groups. */
  readonly types?: ReadonlyMap<string, string>
  readonly inherits?: readonly Inheritance[]
  readonly when?: Condition
  /** The colour scheme that the set asks for. */
  readonly scheme?: Scheme
  /** Its place in the order of precedence, where the format states one. */
  readonly order?: number
}

/** One choice on an axis. */
export interface Option {
  readonly name: string
  readonly sets: readonly TokenSet[]
  /** Sets that lie under those of every axis. */
  readonly sources?: readonly TokenSet[]
  readonly scheme?: Scheme
  /** Its name and scheme are already huetype's. */
  readonly exact?: boolean
}

/** A choice between options, the default first. With one option, it is sets that always apply. */
export interface Axis {
  readonly name: string
  readonly options: readonly Option[]
}

export const always = (sets: readonly TokenSet[]): Axis => ({
  name: '',
  options: [{ name: '', sets }],
})

export type Data = Record<string, unknown>

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Reference)

/** The fields of an object; of anything else, none. */
export const fields = (value: unknown): [string, unknown][] =>
  isData(value) ? Object.entries(value) : []

/** The objects in a list, or in a table by id. */
export const records = (value: unknown): Data[] =>
  (Array.isArray(value) ? value : isData(value) ? Object.values(value) : []).filter(isData)

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

/** What lies at a path inside parsed data. */
export function dig(value: unknown, ...path: readonly string[]): unknown {
  let found = value
  for (const step of path) {
    if (typeof found !== 'object' || found === null || !Object.hasOwn(found, step)) return undefined
    found = (found as Data)[step]
  }
  return found
}

/** Adds an item to the list under a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}
