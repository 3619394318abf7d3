// A system's utils and named media are written out before anything else sees a style object, so
// the engine knows nothing of them, and equal styles share a class across systems.
import { isObject } from '../tokens/entries.js'
import { BREAKPOINTS, widthsOf, withBreakpointsSorted, type NamedMedia } from './breakpoints.js'
import type { Styles } from './compile/tree.js'
import { baseOf, type Config } from './recipe/config.js'
import { mergeStyles } from './recipe/merge.js'

/** Functions by name, each from one value to styles. */
export type Utils = Readonly<Record<string, (value: never) => unknown>>

/** The keys that a system adds to a style object. */
export interface Vocabulary {
  readonly media: NamedMedia
  readonly utils: Utils
}

/** `styles` with no key of the vocabulary left. `active` are the utils that gave these styles. */
export function expandStyles(
  styles: Styles,
  vocabulary: Vocabulary,
  active: readonly string[] = [],
): Styles {
  const { media, utils } = vocabulary
  const expandBlock = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(expandBlock)
    return isObject(value) ? expandStyles(value, vocabulary, active) : value
  }
  const widths = widthsOf({ ...BREAKPOINTS, ...media })
  let expanded: Styles = {}
  for (const key of withBreakpointsSorted(Object.keys(styles), widths)) {
    const value = styles[key]
    // A util may have the name of a property, and set that property.
    const util = Object.hasOwn(utils, key) && !active.includes(key) && utils[key]
    if (!util) {
      const written = key[0] === '@' ? (media[key] ?? key) : key
      expanded = appended(expanded, written, expandBlock(value))
    } else if (value != null) {
      const given = util(value as never) || {}
      expanded = mergeStyles(expanded, expandStyles(given as Styles, vocabulary, [...active, key]))
    }
  }
  return expanded
}

/** `false` is kept, since a responsive prop may hold it. */
const appended = (styles: Styles, key: string, value: unknown): Styles =>
  Object.hasOwn(styles, key) ? mergeStyles(styles, { [key]: value }) : { ...styles, [key]: value }

export const mapValues = <Value>(
  record: Readonly<Record<string, Value>>,
  map: (value: Value) => Value,
): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))

/** A config with each of its blocks of styles expanded. Its variants may have any names. */
export function expandConfig(config: Config, expand: (styles: Styles) => Styles): Config {
  const { variants = {}, compoundVariants = [], defaultVariants = {} } = config
  return {
    ...expand(baseOf(config)),
    variants: mapValues(variants, (values) =>
      mapValues(values as Record<string, Styles>, (styles) => expand(styles ?? {})),
    ),
    compoundVariants: compoundVariants.map((each) => ({ ...each, css: expand(each.css ?? {}) })),
    defaultVariants,
  }
}
