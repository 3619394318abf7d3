import { isObject } from '../../tokens/entries.js'
import type { Styles } from '../compile/tree.js'
import type { Config } from './config.js'

const isBlock = (value: unknown): value is Styles => isObject(value) && !Array.isArray(value)

/** `over` laid on `under`, to any depth. What `over` sets comes last, so that it wins in CSS too. */
export function mergeStyles(under: Styles = {}, over: Styles = {}): Styles {
  const merged = new Map(Object.entries(under))
  for (const [key, value] of Object.entries(over)) {
    if (value == null || value === false) continue
    const before = merged.get(key)
    merged.delete(key)
    merged.set(key, isBlock(before) && isBlock(value) ? mergeStyles(before, value) : value)
  }
  return Object.fromEntries(merged)
}

/** Variants keep the order in which they were first declared, since that is their rank. */
function mergeVariants(under: Styles = {}, over: Styles = {}): Styles {
  const names = Object.keys({ ...under, ...over })
  return Object.fromEntries(
    names.map((name) => [name, mergeStyles(under[name] as Styles, over[name] as Styles)]),
  )
}

/** Two style objects as one, variants included. */
export const mergeConfigs = (under: Config, over: Config): Config => ({
  ...mergeStyles(under, over),
  // Merging blocks of styles gives blocks of styles.
  variants: mergeVariants(under.variants, over.variants) as Config['variants'],
  compoundVariants: [...(under.compoundVariants ?? []), ...(over.compoundVariants ?? [])],
  defaultVariants: { ...under.defaultVariants, ...over.defaultVariants },
})
