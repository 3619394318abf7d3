import type { TokenName } from '../entries.js'
import type { LayeredScale, PREFIXES, ScaleName, SpaceLikeScale, TextScale } from '../scales.js'
import type { TEXT_PARTS, TextPart } from '../text-styles.js'
import type { Scheme, Theme } from '../theme.js'
import type { IsLiteral, LayerFaults, Names, OrFaults, TokenFaults, Tokens } from './check-value.js'
import type { NamesAfter } from './extended.js'
import type { At, KeysAt, Text } from './keys.js'

// The type-level twin of validate.ts.

/** The twin of `valueOf` in settings.ts: where a bare token is looked for. */
type Faults<V, Name, Scale, N extends Names> = Scale extends LayeredScale
  ? LayerFaults<V, Scale, N, 'colors', [Scale, Name]> extends infer AsColors
    ? [AsColors] extends [never]
      ? never
      : [LayerFaults<V, Scale, N, 'colors' | Scale, [Scale, Name]>] extends [never]
        ? never
        : AsColors
    : never
  : Scale extends SpaceLikeScale
    ? TokenFaults<V, Scale | 'space', N, Name extends N['space' & keyof N] ? null : [Scale, Name]>
    : TokenFaults<V, Scale, N, [Scale, Name]>

/** An empty value is refused with the list of aliases, which an editor then offers. */
type CheckedValue<V, Name, Scale, N extends Names> = [V] extends ['']
  ? Tokens<Scale, N>
  : [V] extends [string]
    ? OrFaults<V, Faults<V, Name, Scale, N>, Scale, N>
    : Scale extends TextScale
      ? string
      : string | number

type UnknownInMode<Name> =
  `Unknown token $${Text<Name>}: a mode can only change a token that the theme has`

/** `Checked`, if `Name` may be set: in a mode, only the names that the theme has are `Known`. */
type IfKnown<Name, Known, Checked> = Name extends Known
  ? Checked
  : IsLiteral<Name> extends false
    ? Checked
    : UnknownInMode<Name>

type CheckedEntry<V, Name, Scale, N extends Names, Known> = Name extends Known
  ? CheckedValue<V, Name, Scale, N>
  : IsLiteral<Name> extends false
    ? CheckedValue<V, Name, Scale, N>
    : UnknownInMode<Name>

type CheckedColor<Color, Name, N extends Names, Known> = Color extends object
  ? {
      [Shade in keyof Color]: CheckedEntry<Color[Shade], TokenName<Name, Shade>, 'colors', N, Known>
    }
  : CheckedEntry<Color, Text<Name>, 'colors', N, Known>

type CheckedTextStyle<Style, Name, N extends Names> = Style extends string
  ? IsLiteral<Style> extends false
    ? Style
    : Exclude<Tokens<'textStyles', N>, IsLiteral<Name> extends true ? `$${Text<Name>}` : never>
  : Style extends object
    ? {
        [Part in keyof Style]: Part extends TextPart
          ? | CheckedValue<Exclude<Style[Part], undefined>, null, (typeof TEXT_PARTS)[Part], N>
            | undefined
          : `Unknown part ${Text<Part>}: a text style has fontFamily, fontSize, fontWeight, lineHeight and letterSpacing`
      }
    : 'Expected font properties, or another text style'

type CheckedScale<Given, Scale, N extends Names, Known> = Given extends object
  ? {
      [Name in keyof Given]: Scale extends 'colors'
        ? CheckedColor<Given[Name], Name, N, Known>
        : Scale extends 'textStyles'
          ? IfKnown<Text<Name>, Known, CheckedTextStyle<Given[Name], Name, N>>
          : CheckedEntry<Given[Name], Text<Name>, Scale, N, Known>
    }
  : Given extends undefined
    ? Given
    : Record<string, string>

type BuiltIn = keyof typeof PREFIXES
type Prefix = (typeof PREFIXES)[BuiltIn] | 'tone' | 'ht'

/** The prefixes among `Taken` whose variables a scale of this name could also spell. */
type Clashes<Name extends string, Taken> = Taken extends (
  [IsLiteral<Name>, IsLiteral<Taken>] extends [true, true] ? string : never
)
  ? `${Name}-` extends `${Taken}-${string}`
    ? Taken
    : Taken extends `${Name}-${string}`
      ? Taken
      : never
  : never

type CheckedOwnScales<Scales, N extends Names, InMode> = {
  [Scale in keyof Scales]: Scale extends BuiltIn
    ? `${Scale} is a built-in scale: it goes beside scales, not in it`
    : Clashes<Text<Scale>, Prefix | Exclude<keyof N, BuiltIn | Scale>> extends infer Taken extends
          string
      ? [Taken] extends [never]
        ? CheckedScale<Scales[Scale], Scale, N, InMode extends true ? N[Scale & keyof N] : string>
        : `The variables of ${Text<Scale>} would clash with --${Taken}-*`
      : never
}

type CheckedQuery<Query> = Query extends `${string}$${string}`
  ? 'A media query cannot hold a token'
  : string

type CheckedBases<Given, Modes> = Given extends readonly unknown[]
  ? { [Index in keyof Given]: CheckedBases<Given[Index], Modes> }
  : string extends Given
    ? string
    : `${Modes & string}` | undefined

type CheckedMode<Mode, N extends Names, Others> = {
  [K in keyof Mode]: K extends BuiltIn
    ? CheckedScale<Mode[K], K, N, N[K & keyof N]>
    : K extends 'scales'
      ? CheckedOwnScales<Mode[K], N, true>
      : K extends 'scheme'
        ? string extends Mode[K]
          ? string
          : Scheme | undefined
        : K extends 'extends'
          ? CheckedBases<Mode[K], Others>
          : K extends 'media'
            ? CheckedQuery<Mode[K]> | undefined
            : `Unknown scale ${Text<K>}`
}

type CheckedModes<Modes, N extends Names, Inherited> = {
  [M in keyof Modes]: M extends 'light' | 'system'
    ? `${M} is reserved: light values go at the top level`
    : CheckedMode<Modes[M], N, Exclude<Inherited | Text<keyof Modes>, M>>
}

type CheckedMedia<Media> = {
  [Name in keyof Media]: Name extends 'initial'
    ? 'initial is reserved: it is the first value of a responsive prop'
    : CheckedQuery<Media[Name]>
}

/** Config `C` if it is right for theme `T`; where it is not, what was expected there. */
export type CheckedConfig<C, T extends Theme> = {
  [K in keyof C]: K extends BuiltIn
    ? CheckedScale<C[K], K, NamesAfter<T, C>, string>
    : K extends 'scales'
      ? CheckedOwnScales<C[K], NamesAfter<T, C>, false>
      : K extends 'modes'
        ? CheckedModes<C[K], NamesAfter<T, C>, KeysAt<T, 'modes'>>
        : K extends 'media'
          ? CheckedMedia<C[K]>
          : `Unknown scale ${Text<K>}`
}

/** Accepts anything, and has an editor offer the keys of `Keys`. */
export type Hint<Keys> = Keys | {} | null | undefined

type ScaleHints<T extends Theme, C> = {
  [Scale in ScaleName | 'scales']?: Hint<{
    [Name in keyof At<T, Scale extends 'colors' ? 'palette' : Scale> | keyof At<C, Scale>]?: unknown
  }>
} & {
  textStyles?: Hint<{
    [Name in keyof At<T, 'textStyles'> | keyof At<C, 'textStyles'>]?: Hint<{
      [Part in TextPart]?: unknown
    }>
  }>
}

/** The keys that an editor offers in config `C`. It refuses nothing. */
export type ConfigHints<C, T extends Theme> = NoInfer<
  ScaleHints<T, C> & {
    media?: unknown
    modes?: Hint<{
      [M in Exclude<keyof T['modes'], 'light'> | keyof At<C, 'modes'>]?: Hint<
        ScaleHints<T, C> & { scheme?: unknown; extends?: unknown; media?: unknown }
      >
    }>
  }
>
