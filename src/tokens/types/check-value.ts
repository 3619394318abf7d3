// The type-level twin of references.ts. Recursion is by tail call, whose limit is 1,000 steps:
// that many tokens in one value, or characters in one name.

/** The token names of each scale, without the `$`. A theme's own scales add keys. */
export type Names = object

export type Chars<S, Found = never> = S extends `${infer C}${infer Rest}`
  ? Chars<Rest, Found | C>
  : Found
export type Letter = Chars<'abcdefghijklmnopqrstuvwxyz'>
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
  : Elsewhere<Name, Scale, Home>

type Elsewhere<Name extends string, Scale, Home> = Home extends string
  ? Scale extends 'none' | 'any'
    ? `This property has no scale of its own for $${Name}. If you mean it, write $${Home}$${Name}`
    : `$${Name} is in ${Home}, not in ${Scale & string}. If you mean it, write $${Home}$${Name}`
  : never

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
  ? N[Exclude<ValueScale<N>, 'tone'>]
  : Scale extends keyof N
    ? N[Scale]
    : never

type NameFault<Name extends string, Rest, Scale, N extends Names, Self> =
  IsKnown<Name, Rest, Known<Scale, N>> extends false
    ? Misplaced<Name, Scale, ScalesWith<Name, N>>
    : [Self, StartsOpen<Rest>] extends [[Scale, Name], false]
      ? `$${Name} is an alias to itself`
      : Scale extends 'colors' | 'tone'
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
export type TokenFaults<
  V,
  Scale,
  N extends Names,
  Self = null,
> = V extends `${string}$${infer After}`
  ? // Most often the only token comes last, and is right.
    [After, Self] extends [Known<Scale, N>, null]
    ? never
    : Scan<Bare<V>, Scale, N, Self>
  : never

type Trim<S> = S extends `${' ' | '\n' | '\t' | 'inset '}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest} `
    ? Trim<Rest>
    : S extends `${infer Rest}\n`
      ? Trim<Rest>
      : S extends `${infer Rest}!important`
        ? Trim<Rest>
        : S extends `${infer Rest};`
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

/** The scale of a token that comes after the text `Before`, in a value of `Scale`. */
type ScaleAfter<Before, Scale, N extends Names> = [ScaleNamedBy<Before, keyof N>] extends [never]
  ? Scale extends 'shadows' | 'gradients'
    ? Scale | 'colors'
    : Scale
  : ScaleNamedBy<Before, keyof N>

type ScaleNamedBy<Before, Scale> = Scale extends string
  ? Before extends `${string}$${Scale}`
    ? Scale
    : never
  : never

/** `V` with each right token in the place of `$Name`. One that is being typed comes last. */
type Repairs<V, Name, Scale, N extends Names> = Name extends string
  ? V extends `${infer Before}$${Name}`
    ? `${Before}${Tokens<ScaleAfter<Before, Scale, N>, N>}`
    : V extends `${infer Before}$${Name}${infer After}`
      ? `${Before}${Tokens<ScaleAfter<Before, Scale, N>, N>}${After}`
      : never
  : never

/** The compiler prints this name with the message first, and still suggests one of `Right`. */
type Mistake<Message, Right> = Right | { mistake: Message }

/** Repairs for each member of a union could number millions. */
type IsOneText<V, All = V> = V extends unknown ? ([All] extends [V] ? IsLiteral<V> : false) : never

type OrRepairs<Faults, Right> = [Right] extends [never] ? Faults : Mistake<Faults, Right>

/**
 * `V` if it has no faults, or else their messages. For a misspelt token there are the right values
 * too, from which the compiler makes a "Did you mean" and an editor its list.
 */
export type OrFaults<V, Faults, Scale, N extends Names> = [Faults] extends [never]
  ? V
  : [Faults, IsOneText<V>] extends [`Unknown token $${infer Name}`, true]
    ? [V, Scale] extends [`$${Name}`, keyof N]
      ? [Tokens<Scale, N>] extends [never]
        ? Faults
        : Tokens<Scale, N>
      : OrRepairs<Faults, Repairs<V, Name, Scale, N>>
    : Faults
