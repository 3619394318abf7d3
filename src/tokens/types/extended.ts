import type { ShadeKey, TokenName } from '../entries.js'
import type { ScaleName } from '../scales.js'
import type { TextPart } from '../text-styles.js'
import type { Scheme, Theme, ThemeSource } from '../theme.js'
import type { At, KeysAt } from './keys.js'

// The type-level twin of merge.ts and lay-over.ts.

/** An array from JSON has lost its length, so any number may be one of its shades. */
type ShadesOf<Color> = Color extends string
  ? 'default'
  : Color extends readonly unknown[]
    ? number extends Color['length']
      ? number
      : ShadeKey<keyof Color & `${number}`>
    : ShadeKey<keyof Color>

type ColorNames<Colors> = { [N in keyof Colors]-?: TokenName<N, ShadesOf<Colors[N]>> }[keyof Colors]

/** The token names of theme `T` once config `C` lies over it, by scale. */
export type NamesAfter<T, C> = {
  [Scale in ScaleName | 'textStyles']:
    | KeysAt<T, Scale>
    | (Scale extends 'colors' ? ColorNames<At<C, Scale>> : KeysAt<C, Scale>)
} & {
  [Scale in KeysAt<T, 'scales'> | KeysAt<C, 'scales'>]:
    | KeysAt<At<T, 'scales'>, Scale>
    | KeysAt<At<C, 'scales'>, Scale>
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

/** An alias has the parts of its target, which are not followed here. */
type TextStyleAfter<Old, Given> = Given extends string
  ? { readonly [Part in TextPart]?: string }
  : Spelt<Omit<Old, keyof Given> & { readonly [Part in keyof Given]: string }>

type TextStylesAfter<Old, Given> = {
  readonly [Name in keyof Old | keyof Given]: TextStyleAfter<At<Old, Name>, At<Given, Name>>
}

type ScalesAfter<Old, Given> = {
  readonly [Scale in keyof Old | keyof Given]: {
    readonly [Name in KeysAt<Old, Scale> | KeysAt<Given, Scale>]: string
  }
}

type MediaKey<Query> = Query extends `@media ${string}` ? Query : `@media ${Query & string}`

type MediaAfter<Old, Given> = {
  readonly [Name in keyof Old | keyof Given]: Name extends keyof Given
    ? MediaKey<Given[Name]>
    : Extract<Old[Name & keyof Old], string>
}

interface ViewsAfter<T, C> {
  palette: Spelt<PaletteAfter<At<T, 'palette'>, At<C, 'colors'>>>
  textStyles: Spelt<TextStylesAfter<At<T, 'textStyles'>, At<C, 'textStyles'>>>
  scales: Spelt<ScalesAfter<At<T, 'scales'>, At<C, 'scales'>>>
  media: Spelt<MediaAfter<At<T, 'media'>, At<C, 'media'>>>
  modes: {
    readonly [M in keyof At<T, 'modes'> | keyof At<C, 'modes'>]: { readonly scheme: Scheme }
  }
  source: ThemeSource
}

/** Theme `T` with config `C` laid over it. */
export type Extended<T extends Theme, C> = Spelt<{
  readonly [K in keyof Theme]-?: K extends ScaleName
    ? { readonly [Name in NamesAfter<T, C>[K] & string]: string }
    : ViewsAfter<T, C>[Exclude<K, ScaleName>]
}>
