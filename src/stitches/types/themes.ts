import type { AnySystem } from '../../style/types/system.js'
import type { TokenName } from '../../tokens/entries.js'
import type { Hint } from '../../tokens/types/check-config.js'
import type { OrFaults, TokenFaults } from '../../tokens/types/check-value.js'
import type { Text } from '../../tokens/types/keys.js'
import type { IsPalette, NamesOf } from './system.js'
import type { DefaultThemeMap } from './theme-map.js'
import type { AnyToken, Token } from './values.js'

// A config's `theme`, and what `createTheme` takes and gives: the type-level twin of themes.ts.

type Value = string | number | boolean | AnyToken | undefined

type AtOr<T, K> = K extends keyof T ? T[K] : never

/** A shadow may hold a bare colour. */
type Among<Scale, N> = Scale | (Scale extends 'shadows' ? 'colors' & keyof N : never)

type CheckedValue<V, Scale, N extends object> = [V] extends [string]
  ? OrFaults<V, TokenFaults<V, Among<Scale, N>, N>, Among<Scale, N>, N>
  : Value

type CheckedEntry<V, Scale, N extends object> =
  IsPalette<V> extends true
    ? { [Shade in keyof V]: CheckedValue<V[Shade], Scale, N> }
    : CheckedValue<V, Scale, N>

/** A config's `theme`, with its aliases checked. */
export type CheckedScales<Scales> = {
  [Scale in keyof Scales]: Scales[Scale] extends object | undefined
    ? { [Name in keyof Scales[Scale]]: CheckedEntry<Scales[Scale][Name], Scale, NamesOf<Scales>> }
    : 'Expected tokens by name'
}

/** Has an editor offer the usual scales. It refuses nothing. */
export type ScaleHints = Hint<{ [Scale in DefaultThemeMap[keyof DefaultThemeMap]]?: unknown }>

type Joined<A, B> = { [Scale in keyof A | keyof B]: AtOr<A, Scale> | AtOr<B, Scale> }

type ValuesIn<T> = T extends object ? T[keyof T] : T

/** Whether a style or an alias could name this entry, or a shade of it. */
type IsUsed<Name extends string, Known, Texts> = Name extends Known
  ? true
  : [
        | Extract<Known, `${Name}-${string}`>
        | Extract<Texts, `${string}$${Name}${'' | `${' ' | ',' | ')'}${string}`}`>,
      ] extends [never]
    ? string extends Name
      ? true
      : false
    : true

/**
 * A name that nothing could use is left out. The compiler then refuses it where it is written out,
 * with the nearest name, and lets a spread palette bring more than the theme needs.
 */
type CheckedChanges<Tokens, Scale, Known, Texts, N extends object> = {
  [
    Name in keyof Tokens as IsUsed<Text<Name>, Known, Texts> extends true ? Name : never
  ]: CheckedEntry<Tokens[Name], Scale, N>
} & { [Name in Known & string]?: unknown }

type CheckedOver<Scales, Base, N extends object> = {
  [Scale in keyof Scales]: Scales[Scale] extends object | undefined
    ? [AtOr<Base, Scale>] extends [never]
      ? { [Name in keyof Scales[Scale]]: CheckedEntry<Scales[Scale][Name], Scale, N> }
      : CheckedChanges<
          Scales[Scale],
          Scale,
          AtOr<Base, Scale>,
          ValuesIn<ValuesIn<ValuesIn<Scales>>>,
          N
        >
    : 'Expected tokens by name'
}

type AnyChanges<Base> = { [Scale in keyof Base]?: { [Name in Base[Scale] & string]?: unknown } }

/** Scales that are laid over the theme of `S`, checked. They are inferred from the last branch. */
export type CheckedTheme<Scales, S extends AnySystem> = [Scales] extends [unknown]
  ? unknown extends Scales
    ? AnyChanges<S['names']>
    : [Scales] extends [string]
      ? string
      : CheckedOver<Scales, S['names'], Joined<S['names'], NamesOf<Scales>>>
  : Scales

type ShadesOf<Tokens, Name = keyof Tokens> = Name extends keyof Tokens
  ? IsPalette<Tokens[Name]> extends true
    ? TokenName<Name, keyof Tokens[Name]>
    : Name & (string | number)
  : never

/** A class that sets some tokens, as text, with those tokens as objects. */
export type ThemeClass<Scales, Prefix extends string> = string & {
  className: string
  selector: string
} & {
  -readonly [Scale in keyof Scales]: {
    [Name in ShadesOf<NonNullable<Scales[Scale]>>]: Token<Name, string, Scale & string, Prefix>
  }
}

/** Scales without the text of their values, which would only lengthen declarations. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean | AnyToken | undefined
      ? T
      : { -readonly [K in keyof T]: Widened<T[K]> }

/** The type of `createTheme`. */
export interface CreateThemeFunction<in out S extends AnySystem, Prefix extends string> {
  /** Makes a class that gives tokens other values, on an element and inside it. */
  <const Scales>(scales: CheckedTheme<Scales, S>): ThemeClass<Widened<Scales>, Prefix>
  /** Makes a class of this name that gives tokens other values, on an element and inside it. */
  <const Scales>(name: string, scales: CheckedTheme<Scales, S>): ThemeClass<Widened<Scales>, Prefix>
}
