import type { Spelt } from '../../style/types/look-up.js'
import type { OfScale, ScaleIn } from '../../style/types/system.js'
import type { TokenName } from '../../tokens/entries.js'
import type { Text } from '../../tokens/types/keys.js'
import type { CssOf, StockCSS } from './css.js'
import type { AnyToken, ValueObject } from './values.js'

// A config, as the checks in style/types read it. That is the type-level twin of dialect.ts.

/** The tokens, media and utils of an instance. Declarations name this. */
export interface StitchesSystem<
  in out Names extends object,
  in out Media extends string,
  in out Utils extends object,
  in out ThemeMap,
> {
  names: Names
  media: Media
  utils: Utils
  strict: false
  themeMap: ThemeMap
  objects: ValueObject
  css: CssOf<this>
  stockCss: StockCSS
}

/** Whether an entry of a scale is a nested palette, as in `blue: { 500: … }`. */
export type IsPalette<Value> = unknown extends Value
  ? false
  : [Extract<Value, string | number | boolean | AnyToken>] extends [never]
    ? true
    : false

/** The twin of `flattened`. */
export type FlatNames<Tokens, Name = keyof Tokens> = Name extends keyof Tokens
  ? IsPalette<Tokens[Name]> extends true
    ? TokenName<Name, keyof Tokens[Name]>
    : Text<Name>
  : never

/** The token names of some scales. A `$token` ends at a dot, so none can name `1.5`. */
export type NamesOf<Scales> = Spelt<{
  -readonly [Scale in keyof Scales]-?: Exclude<
    FlatNames<NonNullable<Scales[Scale]>>,
    `${string}.${string}`
  >
}>

type Taken<Takes, Scales> = Takes extends { '~property': infer P }
  ? P extends unknown
    ? { '~scale': ScaleIn<P, Scales>; '~property': P }
    : never
  : Takes extends readonly (infer Each)[]
    ? [Extract<Taken<Each, Scales>, OfScale>] extends [never]
      ? Readonly<Takes>
      : Extract<Taken<Each, Scales>, OfScale> | readonly unknown[]
    : string extends Takes
      ? { '~scale': 'any' }
      : Takes

type ParameterOf<Util> = Util extends (value: infer Takes) => unknown ? Takes : unknown

/** A util that takes `CSS` is left out, and so is checked as a selector is. */
type UnlessBlock<Name, Takes> = 'zIndex' extends keyof Takes
  ? unknown extends Takes
    ? Name
    : never
  : Name

type UtilsOf<Utils, Scales> = {
  -readonly [
    Name in keyof Utils as ParameterOf<Utils[Name]> extends infer Takes
      ? [Takes] extends [never]
        ? Name
        : UnlessBlock<Name, Takes>
      : never
  ]: ParameterOf<Utils[Name]> extends infer Takes
    ? [Takes] extends [never]
      ? unknown
      : unknown extends Takes
        ? unknown
        : Taken<Takes, Scales>
    : never
}

/** The two shorthands that Stitches adds to CSS. */
type StockUtils<Utils> = Record<Exclude<'minSize' | 'maxSize', keyof Utils>, { '~scale': 'sizes' }>

export type SystemOf<Media, Theme, ThemeMap, Utils> = Theme extends unknown
  ? StitchesSystem<
      NamesOf<Theme>,
      `@${Text<keyof Media>}`,
      Spelt<UtilsOf<Utils, { names: NamesOf<Theme>; themeMap: ThemeMap }> & StockUtils<Utils>>,
      ThemeMap
    >
  : never
