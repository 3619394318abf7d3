import type { ScaleName } from '../scales.js'

// The type-level twin of references.ts. Recursion is by tail call, whose limit is 1,000 steps:
// that many tokens in one value, or characters in one name.

/** The token names of each scale, without the `$`. A theme's own scales add keys. */
export type Names = Record<ScaleName, string>

type Chars<S, Found = never> = S extends `${infer C}${infer Rest}` ? Chars<Rest, Found | C> : Found
type Letter = Chars<'abcdefghijklmnopqrstuvwxyz'>
type Digit = Chars<'0123456789'>
type NameChar = Letter | Uppercase<Letter> | Digit | '_' | '-' | '.'

/** `S` cut after its leading run of `Allowed` characters. */
type Take<S, Allowed, Run extends string = ''> = S extends `${infer C}${infer Rest}`
  ? C extends Allowed
    ? Take<Rest, Allowed, `${Run}${C}`>
    : [Run, S]
  : [Run, S]

/** `S` cut after its leading name. A known name that ends at a space needs no walk. */
export type TakeName<S, Known> = S extends Known
  ? [S, '']
  : S extends `${infer Word} ${infer Rest}`
    ? Word extends Known
      ? [Word, ` ${Rest}`]
      : Take<S, NameChar>
    : Take<S, NameChar>

/** False for `string` and for templates such as `${number}px`, whose text is not known. */
export type IsLiteral<S> = {} extends Record<S & string, 0> ? false : true

/** Whether a template's `${…}` comes first in `S`, so that the name before it may go on. */
type StartsOpen<S> = S extends ''
  ? false
  : IsLiteral<S extends `${infer First}${string}` ? First : S> extends true
    ? false
    : true

/** Whether `Name`, which `Rest` follows in a value, is or could be one of `Known`. */
export type IsKnown<Name extends string, Rest, Known> = Name extends Known
  ? true
  : StartsOpen<Rest> extends true
    ? [Extract<Known, `${Name}${string}`>] extends [never]
      ? false
      : true
    : false

/** A value without its strings, URLs and comments, in which `$` is only a character. */
export type Bare<V> = V extends `${string}${'"' | "'" | 'url(' | '/*' | '\\'}${string}`
  ? Stripped<V>
  : V

type Stripped<V> = V extends `${infer A}\\${infer Escaped}${infer B}`
  ? Stripped<`${A} ${Escaped extends '"' | "'" | '$' | '\\' ? '' : Escaped}${B}`>
  : V extends `${infer A}"${string}"${infer B}`
    ? Stripped<`${A} ${B}`>
    : V extends `${infer A}'${string}'${infer B}`
      ? Stripped<`${A} ${B}`>
      : V extends `${infer A}url(${string})${infer B}`
        ? Stripped<`${A} ${B}`>
        : V extends `${infer A}/*${string}*/${infer B}`
          ? Stripped<`${A} ${B}`>
          : V

/** The scales whose tokens are values. A text style is not one. */
type ValueScale<N> = Exclude<keyof N & string, 'textStyles'>

type ScalesWith<Name, N extends Names, Scale = ValueScale<N>> = Scale extends keyof N & string
  ? Name extends N[Scale]
    ? Scale
    : never
  : never

type Misplaced<Name extends string, Scale, Home extends string> = [Home] extends [never]
  ? `Unknown token $${Name}`
  : Scale extends 'none' | 'any'
    ? `This property has no scale of its own for $${Name}. If you mean it, write $${Home}$${Name}`
    : `$${Name} is in ${Home}, not in ${Scale & string}. If you mean it, write $${Home}$${Name}`

type OpacityFault<Name extends string, Rest> = Rest extends `/${infer After}`
  ? Take<After, Digit | '.'> extends [infer Amount extends string, infer Tail]
    ? `${Amount}.` extends `${Digit | `${Digit}${Digit}` | '100'}.${Amount extends `100.${string}` ? never : string}`
      ? never
      : [Amount, StartsOpen<Tail>] extends ['', true]
        ? never
        : `The opacity of $${Name} must be from 0 to 100`
    : never
  : never

type Known<Scale, N extends Names> = Scale extends 'any'
  ? N[ValueScale<N>]
  : Scale extends keyof N
    ? N[Scale]
    : never

type NameFault<Name extends string, Rest, Scale, N extends Names, Self> =
  IsKnown<Name, Rest, Known<Scale, N>> extends false
    ? Misplaced<Name, Scale, ScalesWith<Name, N>>
    : [Self, StartsOpen<Rest>] extends [[Scale, Name], false]
      ? `$${Name} is an alias to itself`
      : Scale extends 'colors'
        ? OpacityFault<Name, Rest>
        : never

/** The fault of `$Scale$Name`. With no scale it is a local variable, which may have any name. */
type QualifiedFault<Scale, Name extends string, Rest, N extends Names, Self> = Scale extends ''
  ? never
  : Scale extends ValueScale<N>
    ? NameFault<Name, Rest, Scale, N, Self>
    : `Unknown token $${Scale & string}$${Name}`

type Scan<V, Scale, N extends Names, Self, Faults = never> = V extends `${string}$${infer After}`
  ? TakeName<After, Known<Scale, N>> extends [infer Name extends string, infer Rest]
    ? Rest extends `$${infer Qualified}`
      ? Take<Qualified, NameChar> extends [infer Inner extends string, infer Tail]
        ? Scan<Tail, Scale, N, Self, Faults | QualifiedFault<Name, Inner, Tail, N, Self>>
        : never
      : Scan<Rest, Scale, N, Self, Faults | NameFault<Name, Rest, Scale, N, Self>>
    : never
  : Faults

/**
 * What is wrong with the tokens in a value, as messages; `never` if nothing is. `Self` is the
 * scale and name of the token that has this value, if one does.
 */
export type TokenFaults<V, Scale, N extends Names, Self = null> = V extends `${string}$${string}`
  ? Scan<Bare<V>, Scale, N, Self>
  : never

type Trim<S> = S extends `${' ' | '\n' | 'inset '}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest} `
    ? Trim<Rest>
    : S extends `${infer Rest}\n`
      ? Trim<Rest>
      : S extends `${infer Rest}!important`
        ? Trim<Rest>
        : S

/** `S` cut after the bracket that closes those already open, one for each item of `Open`. */
type TakeCall<S, Open extends unknown[], Run extends string = ''> = Open extends [
  unknown,
  ...infer Outer,
]
  ? S extends `${infer Inside})${infer After}`
    ? Inside extends `${infer Name}(${infer Nested}`
      ? TakeCall<`${Nested})${After}`, [...Open, 0], `${Run}${Name}(`>
      : TakeCall<After, Outer, `${Run}${Inside})`>
    : [`${Run}${S & string}`, '']
  : [Run, S]

type ScanLayers<V, Lone, Among, N extends Names, Self> = V extends `${infer First},${infer Rest}`
  ? First extends `${infer Before}(${infer Inside}`
    ? TakeCall<`${Inside},${Rest}`, [0]> extends [
        infer Call extends string,
        infer After extends string,
      ]
      ? TokenFaults<`${Before}(${Call}`, Among, N> | ScanLayers<`0 0${After}`, Lone, Among, N, Self>
      : never
    : ScanLayers<First, Lone, Among, N, Self> | ScanLayers<Rest, Lone, Among, N, Self>
  : Trim<V> extends `${string}${' ' | '(' | '/'}${string}`
    ? TokenFaults<V, Among, N>
    : TokenFaults<V, Lone, N, Self>

/**
 * The faults of a shadow or a gradient, in which a token that is a whole layer is one of `Lone`,
 * and any other is one of `Among`. The twin of `markLoneTokens`.
 */
export type LayerFaults<
  V,
  Lone,
  N extends Names,
  Among = 'colors',
  Self = null,
> = V extends `${string}$${string}` ? ScanLayers<Bare<V>, Lone, Among, N, Self> : never

/** The tokens of a scale. A conditional type, so that each union is built once. */
export type Tokens<Scale, N extends Names> = Scale extends keyof N ? `$${N[Scale] & string}` : never

/**
 * `V` if it has no faults, or else their messages. For one misspelt token it is the right tokens,
 * from which the compiler makes a "Did you mean" and an editor its list.
 */
export type OrFaults<V, Faults, Scale, N extends Names> = [Faults] extends [never]
  ? V
  : [`Unknown token ${V & string}`, Scale] extends [Faults, keyof N]
    ? Tokens<Scale, N>
    : Faults
