import type { IsLiteral, Names, OrFaults, TokenFaults, Tokens } from './check-value.js'
import type { ShadeKey, TokenName } from '../entries.js'
import type { Text } from './keys.js'
import type { ScaleName, UnitlessScale } from '../scales.js'
import type { Scheme, Theme, ThemeSource } from '../theme.js'

// The type-level twins of merge.ts and validate.ts.

type At<T, K> = K extends keyof T ? NonNullable<T[K]> : {}

/** An array from JSON has lost its length, so any number may be one of its shades. */
type ShadesOf<Color> = Color extends string
  ? 'default'
  : Color extends readonly unknown[]
    ? number extends Color['length']
      ? number
      : ShadeKey<keyof Color & `${number}`>
    : ShadeKey<keyof Color>

type ColorNames<Colors> = { [N in keyof Colors]-?: TokenName<N, ShadesOf<Colors[N]>> }[keyof Colors]

type NamesAfter<T extends Theme, C> = {
  [Scale in ScaleName]:
    | Text<keyof T[Scale]>
    | (Scale extends 'colors' ? ColorNames<At<C, Scale>> : Text<keyof At<C, Scale>>)
}

type PaletteAfter<Palette, Colors> = {
  readonly [N in keyof Palette | keyof Colors]: {
    readonly [
      Shade in keyof At<Palette, N> | (N extends keyof Colors ? ShadesOf<Colors[N]> : never)
    ]: string
  }
}

/** Makes an editor or a declaration file spell a type out, so that no internal name shows. */
type Spelt<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/** Theme `T` with config `C` laid over it. */
export type Extended<T extends Theme, C> = Spelt<{
  readonly [K in keyof Theme]: K extends ScaleName
    ? { readonly [Name in NamesAfter<T, C>[K] & string]: string }
    : K extends 'palette'
      ? Spelt<PaletteAfter<T['palette'], At<C, 'colors'>>>
      : K extends 'modes'
        ? { readonly [M in keyof T['modes'] | keyof At<C, 'modes'>]: { readonly scheme: Scheme } }
        : ThemeSource
}>

/** An empty value is refused with the list of aliases, which an editor then offers. */
type CheckedValue<V, Name, Scale extends ScaleName, N extends Names> = [V] extends ['']
  ? Tokens<Scale, N>
  : [V] extends [string]
    ? OrFaults<V, TokenFaults<V, Scale, N, [Scale, Name]>, Scale, N>
    : Scale extends UnitlessScale
      ? string | number
      : string

/** `Known` are the names that may be set: in a mode, only those that the theme has. */
type CheckedEntry<V, Name, Scale extends ScaleName, N extends Names, Known> = Name extends Known
  ? CheckedValue<V, Name, Scale, N>
  : IsLiteral<Name> extends false
    ? CheckedValue<V, Name, Scale, N>
    : `Unknown token $${Name & string}: a mode can only change a token that the theme has`

type CheckedColor<Color, Name, N extends Names, Known> = Color extends object
  ? {
      [Shade in keyof Color]: CheckedEntry<Color[Shade], TokenName<Name, Shade>, 'colors', N, Known>
    }
  : CheckedEntry<Color, Text<Name>, 'colors', N, Known>

type CheckedScale<Given, Scale extends ScaleName, N extends Names, Known> = Given extends object
  ? {
      [Name in keyof Given]: Scale extends 'colors'
        ? CheckedColor<Given[Name], Name, N, Known>
        : CheckedEntry<Given[Name], Text<Name>, Scale, N, Known>
    }
  : Given extends undefined
    ? Given
    : Record<string, string>

type CheckedMode<Mode, N extends Names> = {
  [K in keyof Mode]: K extends ScaleName
    ? CheckedScale<Mode[K], K, N, N[K]>
    : K extends 'scheme'
      ? string extends Mode[K]
        ? string
        : Scheme | undefined
      : `Unknown scale ${Text<K>}`
}

type CheckedModes<Modes, N extends Names> = {
  [M in keyof Modes]: M extends 'light' | 'system'
    ? `${M} is reserved: light values go at the top level`
    : CheckedMode<Modes[M], N>
}

/** Config `C` if it is right for theme `T`; where it is not, what was expected there. */
export type CheckedConfig<C, T extends Theme> = {
  [K in keyof C]: K extends ScaleName
    ? CheckedScale<C[K], K, NamesAfter<T, C>, string>
    : K extends 'modes'
      ? CheckedModes<C[K], NamesAfter<T, C>>
      : `Unknown scale ${Text<K>}`
}

/** Accepts anything, and has an editor offer the keys of `Keys`. */
export type Hint<Keys> = Keys | {} | null | undefined

type ScaleHints<T extends Theme, C> = {
  [Scale in ScaleName]?: Hint<{
    [Name in keyof T[Scale extends 'colors' ? 'palette' : Scale] | keyof At<C, Scale>]?: unknown
  }>
}

/** The keys that an editor offers in config `C`. It refuses nothing. */
export type ConfigHints<C, T extends Theme> = NoInfer<
  ScaleHints<T, C> & {
    modes?: Hint<{
      [M in Exclude<keyof T['modes'], 'light'> | keyof At<C, 'modes'>]?: Hint<
        ScaleHints<T, C> & { scheme?: unknown }
      >
    }>
  }
>
