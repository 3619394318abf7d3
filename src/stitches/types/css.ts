import type { AtRule, Properties, StandardProperties, SvgProperties } from 'csstype'
import type { ScaleTokens } from '../../style/types/css.js'
import type { AnySystem, OfScale } from '../../style/types/system.js'
import type { ValueObject } from './values.js'

// Any style object, for an annotation and for an editor's lists. Only a call can check one.

/** The standard and SVG properties of CSS, with their values. */
export interface CSSProperties extends StandardProperties, SvgProperties {}

/** The descriptors of a `@font-face` rule. */
export interface FontFace extends AtRule.FontFace {}

/** Spelt out, since a spread's declaration would name any alias in it. */
type AnyValue = (string & {}) | number | ValueObject | false | null | undefined

type MappedTokens<P, S extends AnySystem> = S extends { themeMap: infer ThemeMap }
  ? P extends keyof ThemeMap
    ? ScaleTokens<ThemeMap[P], S>
    : never
  : never

// Mapping over `Properties` itself keeps each property's documentation for the editor.
type Declarations<S extends AnySystem> = {
  [P in keyof Properties]?: MappedTokens<P, S> | Properties[P] | AnyValue
}

/** With an alias of its own, the intersection would have the compiler compare 800 generic unions. */
export type CssOf<S extends AnySystem> = S extends unknown
  ? StitchesCSS<S> & StitchesKeys<S>
  : never

/** The properties and selectors in `CSS<typeof config>`. Declarations name this. */
export interface StitchesCSS<in out S extends AnySystem> extends Declarations<S> {
  [selectorOrVariable: string]: CssOf<S> | {} | null | undefined
}

type Keywords<Takes> = Takes extends { '~property': infer P extends keyof Properties }
  ? Properties[P]
  : never

type UtilValue<Takes, S extends AnySystem> =
  Takes extends OfScale<infer Scale> ? ScaleTokens<Scale, S> | Keywords<Takes> | AnyValue : Takes

/** The media and utils in `CSS<typeof config>`. Declarations name this. */
export type StitchesKeys<in out S extends AnySystem> = {
  [K in S['media'] | Exclude<keyof S['utils'], keyof Properties>]?:
    | (K extends keyof S['utils'] ? UtilValue<S['utils'][K], S> : CssOf<S>)
    | false
    | null
    | undefined
}

/** `CSS` with no config. It is no `StitchesCSS`, so that it and each of those suit one another. */
export interface StockCSS extends Declarations<AnySystem> {
  [selectorOrVariable: string]: StockCSS | {} | null | undefined
}
