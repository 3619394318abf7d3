import type { Hint } from '../../tokens/types/check-config.js'
import type { Responsive } from '../breakpoints.js'
import type {
  CheckedBlock,
  CheckedBlocks,
  CheckedComputed,
  CheckedKey,
  HoldsCss,
} from './check-css.js'
import type { Css, KnownKeys } from './css.js'
import type { KeyOr } from './look-up.js'

// What `styled` takes, checked as in check-css.ts. `Inner` is the props of the wrapped component.

/** The values of a variant's prop: `true` and `false` are booleans, and `1` is also `'1'`. */
type VariantValue<Key> = Key extends 'true' | 'false'
  ? boolean | Key
  : Key extends number
    ? Key | `${Key}`
    : Key extends `${infer N extends number}`
      ? N | Key
      : Key

type VariantsIn<C> = C extends { readonly variants: infer Variants extends object } ? Variants : {}

/** The values of each variant of style object `C`, and of the component that it wraps. */
type VariantValues<C, Inner> = {
  [Name in keyof VariantsIn<C> | keyof Inner]:
    | (Name extends keyof VariantsIn<C> ? VariantValue<keyof VariantsIn<C>[Name]> : never)
    | (Name extends keyof Inner ? Exclude<Inner[Name], object | undefined> : never)
}

/** The props that the variants of `C` add to those of the component that it wraps. */
export type VariantPropsOf<C, Inner> = Omit<Inner, keyof VariantsIn<C>> & {
  -readonly [Name in keyof VariantsIn<C>]?: Responsive<VariantValues<C, Inner>[Name]> | undefined
}

/** A shared constant's values are widened to `string` or `number`, and so cannot be checked. */
type CheckedChoice<Choice, Values, Default extends boolean> = {
  [K in keyof Choice]: [K, Default] extends ['css', false]
    ? CheckedBlock<Choice[K]>
    : K extends keyof Values
      ? string extends Choice[K]
        ? Choice[K]
        : number extends Choice[K]
          ? Choice[K]
          : (Default extends true ? Responsive<Values[K]> : Values[K]) | undefined
      : `Unknown variant ${K & string}`
}

type CheckedCompounds<List, Values> = List extends readonly unknown[]
  ? { [I in keyof List]: CheckedChoice<List[I], Values, false> }
  : readonly object[] | undefined

type CheckedVariants<Variants> = { [Name in keyof Variants]: CheckedBlocks<Variants[Name]> }

type Special = 'variants' | 'compoundVariants' | 'defaultVariants'
type SpecialValues<C> = { [K in Special]: C extends Record<K, infer V> ? V : never }[Special]

/** Anything that `styled` takes. An editor lists its keys and tokens while one is being written. */
export interface StyledCss extends KnownKeys {
  /** Props, and the styles for each of their values. */
  variants?: Record<string, Record<string, Css>>
  /** Styles for when several variants have given values. */
  compoundVariants?: readonly { css?: Css }[]
  /** The value of each variant whose prop is left out. */
  defaultVariants?: Record<string, string | number>
  [selectorOrVariable: string]: Css[string] | readonly { css?: Css }[]
}

/** Has an editor offer the names of the variants. It refuses nothing. */
export type StyledHints<C, Inner> = NoInfer<{
  defaultVariants?: Hint<{ [Name in keyof VariantsIn<C> | keyof Inner]?: unknown }>
}>

type CheckedStyles<C, Inner, Spread = HoldsCss<C>> = {
  [K in keyof C]: K extends 'variants'
    ? CheckedVariants<C[K]>
    : K extends 'compoundVariants'
      ? CheckedCompounds<C[K], VariantValues<C, Inner>>
      : K extends 'defaultVariants'
        ? CheckedChoice<C[K], VariantValues<C, Inner>, true>
        : string extends K
          ? CheckedComputed<C[K], SpecialValues<C>>
          : CheckedKey<K, C[K], Spread>
}

interface StyledByKind<C, Inner> {
  unread: StyledCss
  css: Css
  rules: CheckedStyles<C, Inner>
}

type StyledKind<C> = unknown extends C
  ? 'unread'
  : Css extends C
    ? 'css'
    : [C] extends [object]
      ? 'rules'
      : 'css'

export type CheckedStyled<C, Inner> = StyledByKind<C, Inner>[KeyOr<C, StyledKind<C>, 'css'>]
