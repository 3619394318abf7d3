import type { Breakpoint, Condition, Responsive } from '../breakpoints.js'
import type { ScaleTokens } from './css.js'
import type { IsSame, Spelt } from './look-up.js'
import type { AnySystem, IsOurs } from './system.js'

// The props that style objects give a component. `All` is the union of those objects, and `Inner`
// the props that it has from the component that it wraps.

/** The values of a variant's prop: `true` and `false` are booleans, and `1` is also `'1'`. */
export type VariantValue<Key> = Key extends 'true' | 'false'
  ? boolean | Key
  : Key extends number
    ? Key | `${Key}`
    : Key extends `${infer N extends number}`
      ? N | Key
      : Key

type VariantsIn<All> = All extends { readonly variants: infer Variants extends object }
  ? Variants
  : never

type KeysOfEach<T> = T extends Function ? string | number : keyof T

type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never

/** The name of every variant in `All`. */
export type VariantName<All> = KeysOfEach<VariantsIn<All>>

/** The keys of variant `Name` in `All`. */
export type VariantKey<Name, All> = KeysOfEach<At<VariantsIn<All>, Name>>

/** The values of variant `Name`: those in `All`, and those that the wrapped component has. */
export type ValuesOf<Name, All, Inner> = Name extends unknown
  ? VariantValue<VariantKey<Name, All>> | Exclude<At<Inner, Name>, object | undefined>
  : never

/** `Responsive`, with the media that system `S` names: `{ '@initial': 'sm', '@tablet': 'lg' }`. */
export type ResponsiveIn<Value, S extends AnySystem> = [S['media'], IsOurs<S>] extends [
  Breakpoint,
  true,
]
  ? Responsive<Value>
  : | Value
    | {
        readonly [When in '@initial' | Exclude<Condition, Breakpoint> | S['media']]?:
          | Value
          | undefined
      }

/** A `tone` at the top of a style object gives a `color` prop. */
export type ToneProp<All, S extends AnySystem> = [
  IsOurs<S>,
  Extract<All, { readonly tone: string }>,
] extends [false, unknown] | [true, never]
  ? {}
  : {
      /** Any colour token. The `$tone$…` colours are derived from it. */
      color?: ScaleTokens<'colors', S> | undefined
    }

type WithVariants<All, Inner, S extends AnySystem> = Omit<Inner, VariantName<All>> & {
  -readonly [Name in VariantName<All>]?: ResponsiveIn<ValuesOf<Name, All, Inner>, S> | undefined
}

/** The props of a component with the styles `All`, over one with the props `Inner`. */
export type VariantPropsOf<All, Inner, S extends AnySystem> = Spelt<
  WithVariants<
    All,
    'color' extends keyof Inner | VariantName<All> ? Inner : Inner & ToneProp<All, S>,
    S
  >
>

/** The scales whose tokens a built-in component takes as props. */
type PropScale = 'colors' | 'space' | 'radii' | 'fontWeights' | 'fontSizes'

/** The scales of `From` whose every token is in `Value`. */
type ScaleAmong<Value, From extends AnySystem, Scale = PropScale> = Scale extends unknown
  ? [ScaleTokens<Scale, From>] extends [never]
    ? never
    : [ScaleTokens<Scale, From>] extends [Value]
      ? Scale
      : never
  : never

type Retokened<Value, From extends AnySystem, S extends AnySystem> = [Value] extends [unknown]
  ? | Exclude<Value, ScaleTokens<ScaleAmong<Value, From>, From>>
    | `${ScaleTokens<ScaleAmong<Value, From>, S>}`
  : never

/** Whether a prop of this type takes an object by condition. */
export type IsResponsive<Value> = Value extends object
  ? '@initial' extends keyof Value
    ? true
    : never
  : never

type Rebound<Value, From extends AnySystem, S extends AnySystem> = [IsResponsive<Value>] extends [
  never,
]
  ? [ScaleAmong<Value, From>] extends [never]
    ? Value
    : Retokened<Value, From, S>
  : ResponsiveIn<Retokened<Exclude<Value, object | undefined>, From, S>, S> | undefined

/** The props of a component of system `From` as system `S` has them: with its tokens and media. */
export type InSystem<Inner, From extends AnySystem, S extends AnySystem> =
  IsSame<From, S> extends true ? Inner : { [K in keyof Inner]: Rebound<Inner[K], From, S> }
