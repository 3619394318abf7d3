import type { Styles } from '../compile/tree.js'

/** Styles by value. A built-in component may instead compute them, as for `gap="$4"`. */
export type Variant = Readonly<Record<string, Styles>> | ((value: string) => Styles)

/** What `styled` takes, once its types have been checked. */
export interface Config extends Styles {
  readonly variants?: Readonly<Record<string, Variant>>
  readonly compoundVariants?: readonly (Styles & { readonly css?: Styles })[]
  readonly defaultVariants?: Styles
}

/** The value of each variant prop: plain, or an object by condition. */
export type Choice = Readonly<Record<string, unknown>>

/** Styles that apply when each of some variants has a given value. */
export interface Option {
  readonly when: readonly (readonly [variant: string, value: string])[]
  readonly styles: Styles
  readonly isCompound?: boolean
}

/** The styles of a config that always apply. */
export function baseOf(config: Config): Styles {
  const {
    variants: _variants,
    compoundVariants: _compounds,
    defaultVariants: _defaults,
    ...base
  } = config
  return base
}

/** The options of a config, weakest first. A computed variant has one for each of `valuesOf` it. */
export function optionsOf(
  { variants = {}, compoundVariants = [] }: Config,
  valuesOf: (variant: string) => readonly string[] = () => [],
): Option[] {
  const single = Object.entries(variants).flatMap(([name, variant]) => {
    const entries =
      typeof variant === 'function'
        ? valuesOf(name).map((value) => [value, variant(value)] as const)
        : Object.entries(variant)
    return entries.map(([value, styles]): Option => ({
      when: [[name, value]],
      styles: styles ?? {},
    }))
  })
  const compound = compoundVariants.map(({ css = {}, ...when }): Option => ({
    when: Object.entries(when).map(([name, value]) => [name, `${value as string}`]),
    styles: css,
    isCompound: true,
  }))
  return [...single, ...compound]
}
