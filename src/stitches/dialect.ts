// Stitches' style objects differ from ours in their tokens, utils and media. All three are written
// out here, which leaves plain CSS objects for our compiler and for Stitches' own.
import { kebabCase } from '../style/compile/declarations.js'
import { split } from '../style/compile/split.js'
import type { Styles } from '../style/compile/tree.js'
import type { Utils } from '../style/expand.js'
import { isObject } from '../tokens/entries.js'
import { scalesFor, variableOf, withVariables, type Scales } from './variables.js'

/** A config of `createStitches`, with its defaults filled in. */
export interface Dialect {
  readonly prefix: string
  /** Queries by name, with no `@` and no `@media`. */
  readonly media: Readonly<Record<string, string>>
  readonly theme: Scales
  /** The scale of each property that has one. */
  readonly themeMap: Readonly<Record<string, string>>
  readonly utils: Utils
}

const bothAxes =
  (extreme: string) =>
  (value: unknown): Styles => {
    const [block, inline = block] = typeof value === 'string' ? split(value, /\s+/) : [value]
    return { [`${extreme}BlockSize`]: block, [`${extreme}InlineSize`]: inline }
  }

/** The two shorthands that Stitches adds to CSS. */
const STOCK_UTILS: Utils = { minSize: bothAxes('min'), maxSize: bothAxes('max') }

const camelCase = (key: string): string =>
  /[A-Z]|^--/.test(key) ? key : key.replace(/-(.)/g, (_, first: string) => first.toUpperCase())

/** An object with a `toString` of its own, such as a token, is a value. */
export const isBlock = (value: unknown): value is Styles =>
  isObject(value) && (value.toString ?? Object.prototype.toString) === Object.prototype.toString

/** The at-rule that a key such as `@bp1` stands for. */
export const atRuleOf = (key: string, { media }: Dialect): string =>
  Object.hasOwn(media, key.slice(1)) ? `@media ${media[key.slice(1)]}` : key

/** The at-rules that hold declarations, not rules. */
const DESCRIBED_RULE = /^@(font-|property|page|counter-style|view-transition)/

type Entry = readonly [key: string, value: unknown]

/** `active` are the utils that gave these styles: one may set the property that it is named after. */
function entriesOf(styles: Styles, dialect: Dialect, active: readonly string[]): Entry[] {
  return Object.entries(styles).flatMap(([key, value]): Entry[] => {
    const name = camelCase(key)
    const owner = [dialect.utils, STOCK_UTILS].find((utils) => Object.hasOwn(utils, name))
    if (owner && !active.includes(name)) {
      const given = owner[name]!(value as never)
      return isObject(given) ? entriesOf(given, dialect, [...active, name]) : []
    }
    if (key[0] !== '@' && !isBlock(value)) return declarationOf(key, value, dialect)
    const written = key[0] === '@' ? atRuleOf(key, dialect) : key
    return [value]
      .flat()
      .filter(isBlock)
      .flatMap((block) => writeOut(block, dialect, active))
      .map((block) => [written, block])
  })
}

function declarationOf(key: string, value: unknown, dialect: Dialect): Entry[] {
  // `cond && 'red'` gives `false`, which only `@property` means as a value.
  if (value == null || (typeof value === 'boolean' && key !== 'inherits')) return []
  const property = key[0] === '$' ? variableOf(key.slice(1), dialect.prefix) : key
  if (typeof value === 'number') return [[property, value]]
  const name = camelCase(key)
  const scales = scalesFor(dialect.themeMap[name], kebabCase(name))
  return [[property, withVariables(`${value as string}`, scales, dialect)]]
}

/**
 * A style object in plain CSS terms. It is a list, since utils can repeat a key, and both uses must
 * keep their places.
 */
export function writeOut(
  styles: Styles,
  dialect: Dialect,
  active: readonly string[] = [],
): Styles[] {
  const blocks: Record<string, unknown>[] = []
  for (const [key, value] of entriesOf(styles, dialect, active)) {
    const last = blocks.at(-1)
    if (last && !Object.hasOwn(last, key)) last[key] = value
    else blocks.push({ [key]: value })
  }
  return blocks
}

/** Page-wide styles, whose top keys are selectors even where a util has the same name, as `p` may. */
export const writeOutSheet = (sheet: Styles, dialect: Dialect): Styles[] =>
  Object.entries(sheet).flatMap(([key, value]): Styles[] => {
    if (key === '@import') return [{ [key]: value }]
    const write = key[0] === '@' && !DESCRIBED_RULE.test(key) ? writeOutSheet : writeOut
    return [value]
      .flat()
      .filter(isBlock)
      .flatMap((block) => write(block, dialect))
      .map((block) => ({ [key[0] === '@' ? atRuleOf(key, dialect) : key]: block }))
  })
