import type { Hint } from '../../tokens/types/check-config.js'
import type {
  CheckedBlock,
  CheckedEntry,
  CheckedIndex,
  NoRules,
  OwnPart,
  RecipeKey,
} from './check-css.js'
import type { Absent, Block, Css, CssIn, KnownKeys, SystemKeys } from './css.js'
import type { KeyOr } from './look-up.js'
import type { AnySystem } from './system.js'
import type { ResponsiveIn, ToneProp, ValuesOf, VariantName } from './variant-props.js'

// A recipe, which is a style object with variants, checked as in check-css.ts.

/** What a recipe is merged with, which decides the names that its choices of variants may hold. */
export interface Setting {
  /** The union of the recipes beside it. */
  others: unknown
  /** The props that style the wrapped component. */
  inner: unknown
  /** Its other props, which may be given defaults. `unknown` while there is no component yet. */
  rest: unknown
}

/** The setting of a recipe that is shared, and so may name variants that it does not declare. */
export interface Unplaced extends Setting {
  others: never
  inner: {}
}

/** A shared constant's values are widened to `string` or `number`, and so cannot be checked. */
type UnlessWide<Given, Expected> = string extends Given
  ? Given
  : number extends Given
    ? Given
    : Expected | undefined

type Unknown<K, Given, Rest> = unknown extends Rest ? Given : `Unknown variant ${K & string}`

type CheckedDefaults<Choice, All, Inner, Rest, S extends AnySystem> = {
  [K in keyof Choice]: K extends VariantName<All>
    ? UnlessWide<Choice[K], ResponsiveIn<ValuesOf<K, All, Inner>, S>>
    : K extends keyof Inner
      ? UnlessWide<Choice[K], Inner[K]>
      : K extends keyof Rest
        ? UnlessWide<Choice[K], Rest[K]>
        : Unknown<K, Choice[K], Rest>
}

type CheckedCompound<Choice, All, Inner, Rest, S extends AnySystem> = {
  [K in keyof Choice]: K extends 'css'
    ? CheckedBlock<Choice[K], S>
    : K extends VariantName<All> | keyof Inner
      ? UnlessWide<Choice[K], ValuesOf<K, All, Inner>>
      : Unknown<K, Choice[K], Rest>
}

type CheckedCompounds<List, All, Inner, Rest, S extends AnySystem> = List extends readonly unknown[]
  ? { [I in keyof List]: CheckedCompound<List[I], All, Inner, Rest, S> }
  : readonly object[] | undefined

type CheckedVariants<Variants, S extends AnySystem> = {
  [Name in keyof Variants]: Variants[Name] extends (value: never) => infer Styles
    ? S extends { computesVariants: true }
      ? (value: never) => CheckedBlock<Styles, S>
      : 'Expected a style object for each value'
    : { [Value in keyof Variants[Name]]: CheckedBlock<Variants[Name][Value], S> }
}

type InnerOf<C, In extends Setting, S extends AnySystem> = 'color' extends keyof In['inner']
  ? In['inner']
  : In['inner'] & ToneProp<C | In['others'], S>

type CheckedRecipeKeys<C, In extends Setting, S extends AnySystem> = {
  [K in keyof C]: K extends RecipeKey
    ? K extends 'variants'
      ? CheckedVariants<C[K], S>
      : K extends 'compoundVariants'
        ? CheckedCompounds<C[K], C | In['others'], InnerOf<C, In, S>, In['rest'], S>
        : CheckedDefaults<C[K], C | In['others'], InnerOf<C, In, S>, In['rest'], S>
    : string extends K
      ? CheckedIndex<C, S, RecipeKey>
      : CheckedEntry<K, C[K], S>
}

type Compounds<S extends AnySystem> = readonly { css?: Block<S> }[]

type Variants<S extends AnySystem> = Record<
  string,
  | Record<string, Block<S>>
  | (S extends { computesVariants: true } ? (value: string) => Block<S> : never)
>

/** Any recipe. An editor lists its keys and tokens while one is being written. */
export interface AnyRecipe<in out S extends AnySystem> extends KnownKeys<S> {
  /** Props, and the styles for each of their values. */
  variants?: Variants<S>
  /** Styles for when several variants have given values. */
  compoundVariants?: Compounds<S>
  /** The value of each variant whose prop is left out. */
  defaultVariants?: Record<string, string | number | boolean | object | undefined>
  [selectorOrVariable: string]: Css<S>[string] | Compounds<S> | object
}

/** Has an editor offer the names of the variants. It refuses nothing. */
export type RecipeHints<C, Inner> = NoInfer<{
  defaultVariants?: Hint<{ [Name in VariantName<C> | keyof Inner]?: unknown }>
}>

interface RecipeByKind<C, In extends Setting, in out S extends AnySystem> {
  unread: AnyRecipe<S> & SystemKeys<S>
  css: Block<S>
  optional: Block<S> | Absent
  rules: CheckedRecipeKeys<OwnPart<C, S>, In, S>
  wrong: 'Expected a style object'
}

type RecipeKind<C, S extends AnySystem> = unknown extends C
  ? 'unread'
  : CssIn<S> extends C
    ? [C] extends [object]
      ? 'css'
      : 'optional'
    : [C] extends [NoRules]
      ? 'wrong'
      : 'rules'

/** Recipe `C`, checked: write `C extends CheckedRecipe<C, …>`. */
export type CheckedRecipe<C, In extends Setting, S extends AnySystem> = RecipeByKind<
  C,
  In,
  S
>[KeyOr<C, RecipeKind<C, S>, 'css'>]
