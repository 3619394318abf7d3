import type {
  Bare,
  IsKnown,
  LayerFaults,
  OrFaults,
  TakeName,
  TokenFaults,
} from '../../tokens/types/check-value.js'
import type { Absent, Fallbacks, ScaleTokens, TokensOf } from './css.js'
import type { IsSame } from './look-up.js'
import type { RawColorFaults } from './raw-color.js'
import type { AnySystem, IsOurs, NamesIn, ObjectValue, OfScale } from './system.js'

// The type-level twin of how a declaration's value is compiled.

/** A variable with a fallback may be absent on purpose. */
type VariableFaults<V, Colors, Faults = never> = V extends `${string}var(--color-${infer After}`
  ? TakeName<After, Colors> extends [infer Name extends string, infer Rest]
    ? VariableFaults<
        Rest,
        Colors,
        | Faults
        | (Rest extends `${'' | ' '},${string}`
            ? never
            : IsKnown<Name, Rest, Colors> extends true
              ? never
              : `Unknown variable --color-${Name}`)
      >
    : never
  : Faults

type ReferenceFaults<V, Scale, S extends AnySystem> =
  IsOurs<S> extends true
    ? | (Scale extends 'shadows'
          ? LayerFaults<V, Scale, S['names']>
          : TokenFaults<V, Scale, S['names']>)
      | (V extends `${string}var(--color-${string}`
          ? VariableFaults<Bare<V>, NamesIn<S, 'colors'>>
          : never)
    : TokenFaults<V, Scale, S['names']>

type StrictFaults<V, Scale, S extends AnySystem> = S['strict'] extends true
  ? Scale extends 'colors' | 'shadows'
    ? RawColorFaults<V>
    : never
  : never

/** What is wrong with a value, or with a list of fallback values, as messages. */
type Faults<V, Scale, S extends AnySystem> = V extends string
  ? | (V extends `${string}${'$' | 'var(--color-'}${string}` ? ReferenceFaults<V, Scale, S> : never)
    | StrictFaults<V, Scale, S>
  : V extends number | Absent | ObjectValue<S>
    ? never
    : V extends readonly (infer Each extends string | number)[]
      ? Faults<Each, Scale, S>
      : 'Expected a string, a number, or a list of them'

/** csstype's `string & {}` is text: it stands in a union beside literals, which must be read. */
type Kind<V, Tokens> = V extends string
  ? IsSame<V, string> extends true
    ? 'string'
    : V extends Tokens
      ? 'token'
      : 'text'
  : V extends number | Absent
    ? 'token'
    : V extends Fallbacks
      ? 'list'
      : 'text'

type CheckedFallbacks<V, Scale, S extends AnySystem> = V extends Fallbacks
  ? { readonly [I in keyof V]: CheckedValue<V[I], Scale, S> }
  : never

interface ByKind<V, Scale, in out S extends AnySystem> {
  token: TokensOf<Scale, S> | number | false | null | undefined
  string: string
  list: CheckedFallbacks<V, Scale, S>
  text: OrFaults<V, Faults<Exclude<V, TokensOf<Scale, S>>, Scale, S>, Scale, S['names']>
}

/**
 * What a property with this scale accepts, given that it holds `V`. It is a look-up, not a
 * conditional type, so that a type parameter (`T extends ColorToken`) is judged by its constraint.
 */
export type CheckedValue<V, Scale, S extends AnySystem> = ByKind<V, Scale, S>[Kind<
  V,
  TokensOf<Scale, S>
>]

/** The value of `textStyle`, which is one token and nothing else. */
export type CheckedTextStyle<V, S extends AnySystem> = string extends V
  ? V
  : [ScaleTokens<'textStyles', S>] extends [never]
    ? [V] extends [Absent]
      ? V
      : `Unknown text style ${V & string}: the theme has no textStyles`
    : ScaleTokens<'textStyles', S> | false | null | undefined

/** What a util that takes `Takes` accepts, given that it holds `V`. */
export type CheckedUtil<V, Takes, S extends AnySystem> = unknown extends Takes
  ? CheckedUtil<V, OfScale<'any'> | {}, S>
  : [Extract<Takes, OfScale>] extends [never]
    ? | (string extends V ? ([Extract<Takes, string>] extends [never] ? Takes : V) : Takes)
      | false
      | null
      | undefined
    : [V] extends [
          string | number | Absent | ObjectValue<S> | (Fallbacks extends Takes ? Fallbacks : never),
        ]
      ? CheckedValue<V, Extract<Takes, OfScale>['~scale'], S>
      : | Exclude<Takes, OfScale>
        | CheckedValue<Extract<V, string>, Extract<Takes, OfScale>['~scale'], S>
        | false
        | null
        | undefined
