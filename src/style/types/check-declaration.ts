import type {
  Bare,
  IsKnown,
  OrFaults,
  TakeName,
  TokenFaults,
} from '../../tokens/types/check-value.js'
import type { RegisteredNames } from '../../tokens/types/register.js'
import type { Absent, TokensOf } from './css.js'
import type { IsSame } from './look-up.js'

// The type-level twin of `prepareValue` in prepare.ts.

type Colors = RegisteredNames['colors']

/** A variable with a fallback may be absent on purpose. */
type VariableFaults<V, Faults = never> = V extends `${string}var(--color-${infer After}`
  ? TakeName<After, Colors> extends [infer Name extends string, infer Rest]
    ? VariableFaults<
        Rest,
        | Faults
        | (Rest extends `${'' | ' '},${string}`
            ? never
            : IsKnown<Name, Rest, Colors> extends true
              ? never
              : `Unknown variable --color-${Name}`)
      >
    : never
  : Faults

type Trim<S> = S extends `${' ' | '\n'}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest} `
    ? Trim<Rest>
    : S extends `${infer Rest}\n`
      ? Trim<Rest>
      : S extends `${infer Rest}!important`
        ? Trim<Rest>
        : S

/** In a shadow, a token that stands alone is a shadow, and one among lengths is its colour. */
type ShadowFaults<V> = V extends `${infer First},${infer Rest}`
  ? First extends `${string}(${string}`
    ? V extends `${infer Call})${infer After}`
      ? TokenFaults<Call, 'colors', RegisteredNames> | ShadowFaults<`0 0${After}`>
      : never
    : ShadowFaults<First> | ShadowFaults<Rest>
  : TokenFaults<
      V,
      Trim<V> extends `${string}${' ' | '(' | '/'}${string}` ? 'colors' : 'shadows',
      RegisteredNames
    >

type Faults<V, Scale> = V extends `${string}${'$' | 'var(--color-'}${string}`
  ? | (Scale extends 'shadows' ? ShadowFaults<V> : TokenFaults<V, Scale, RegisteredNames>)
    | VariableFaults<Bare<V>>
  : V extends string | number | Absent
    ? never
    : 'Expected a string or a number'

/** csstype's `string & {}` is text: it stands in a union beside literals, which must be read. */
type Kind<V, Scale> = V extends string
  ? IsSame<V, string> extends true
    ? 'string'
    : V extends TokensOf<Scale>
      ? 'token'
      : 'text'
  : V extends number | Absent
    ? 'token'
    : 'text'

interface ByKind<V, Scale> {
  token: TokensOf<Scale> | number | false | null | undefined
  string: string
  text: OrFaults<V, Faults<Exclude<V, TokensOf<Scale>>, Scale>, Scale, RegisteredNames>
}

/**
 * What a property with this scale accepts, given that it holds `V`. It is a look-up, not a
 * conditional type, so that a type parameter (`T extends ColorToken`) is judged by its constraint.
 */
export type CheckedValue<V, Scale> = ByKind<V, Scale>[Kind<V, Scale>]
