import type { ElementType } from 'react'
import type { CheckedRecipe } from '../../style/types/check-recipe.js'
import type { AnyList, Block, GivenList } from '../../style/types/css.js'
import type { Inferring } from '../../style/types/look-up.js'
import type { AnySystem } from '../../style/types/system.js'
import type { VariantKey, VariantName, VariantValue } from '../../style/types/variant-props.js'
import type { Hint } from '../../tokens/types/check-config.js'
import type { Composed, CssComponent, PropsFor, StyledComponent } from './component.js'

// The arguments of `styled` and `css`: the type-level twin of composer.ts. `All` is their union.

/** A tag or a component. `memo` and `forwardRef` give objects. */
type NoStyles = string | Function | { $$typeof: symbol }

type Inherited<All> = All extends Composed ? All['~composed']['variants'] : never

type KeysOfEach<T> = T extends unknown ? keyof T : never

type AtEach<T, K> = T extends unknown ? T[K & keyof T] : never

/** As in Stitches, a number in quotes lets the prop take any number. */
type Widened<Key> = VariantValue<Key> | (Key extends `${number}` ? number : never)

/** The values of each variant. Being conditional, it is spelt out in declarations. */
type VariantsOf<All, Own = Exclude<All, NoStyles>> = [All] extends [unknown]
  ? {
      [Name in VariantName<Own> | KeysOfEach<Inherited<All>>]:
        | Widened<VariantKey<Name, Own>>
        | AtEach<Inherited<All>, Name>
    }
  : never

type TargetOf<Given> = Given extends Composed ? Given['~composed']['target'] : Given

/** The first tag or component is the one that is rendered. */
type FirstTarget<List> = List extends readonly [infer First, ...infer Rest]
  ? First extends NoStyles
    ? TargetOf<First>
    : FirstTarget<Rest>
  : 'span'

/** `Rest` is `unknown` for `css`, whose result may be composed with more variants. */
interface Setting<All, Rest, in out S extends AnySystem> {
  others: never
  inner: PropsFor<VariantsOf<All>, S>
  rest: Rest
}

/** Any style object with variants. An editor lists its keys while one is being written. */
type AnyRecipe<All, S extends AnySystem> = Block<S> & {
  /** Props, and the styles for each of their values. */
  variants?: Record<string, Record<string, Block<S>>>
  /** Styles for when several variants have given values. */
  compoundVariants?: readonly (Hint<Partial<VariantsOf<All>>> & { css?: Block<S> })[]
  /** The value of each variant whose prop is left out. */
  defaultVariants?: Hint<Partial<VariantsOf<All>>>
}

type CheckedComposer<Given, All, Rest, S extends AnySystem> = {} | null extends Given
  ? AnyRecipe<All, S> | NoStyles
  : [Given] extends [NoStyles]
    ? Given
    : CheckedRecipe<Given, Setting<All, Rest, S>, S>

type CheckedComposers<
  List extends readonly unknown[],
  Target,
  Rest,
  S extends AnySystem,
> = Inferring<
  List,
  GivenList<List>,
  { [I in keyof List]: CheckedComposer<List[I], Target | List[number], Rest, S> }
>

/** The type of `styled`. */
export interface StyledFunction<in out S extends AnySystem> {
  /** Makes a component from a tag or a component, and style objects or results of `styled` and `css`. */
  <Target extends ElementType, const List extends AnyList<S>>(
    target: Target,
    ...composers: CheckedComposers<List, NoInfer<Target>, {}, S>
  ): StyledComponent<TargetOf<Target>, VariantsOf<Target | List[number]>, S>
}

/** The type of `css`. */
export interface CssFunction<in out S extends AnySystem> {
  /** Makes a function that gives class names, from style objects or results of `styled` and `css`. */
  <const List extends AnyList<S>>(
    ...composers: CheckedComposers<List, never, unknown, S>
  ): CssComponent<FirstTarget<List>, VariantsOf<List[number]>, S>
}
