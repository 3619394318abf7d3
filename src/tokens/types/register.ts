import type { defaultTheme } from '../default-theme.js'
import type { At, KeysAt, Text } from './keys.js'
import type { ScaleName } from '../scales.js'
import type { Theme } from '../theme.js'

/**
 * Tells every token type which theme is yours. Without it, tokens are `defaultTheme`'s.
 * @example
 * declare module 'huetype' {
 *   interface Register { theme: typeof theme }
 * }
 */
export interface Register {}

/** The theme named in `Register`, or else the one that `huetype import` wrote, or `defaultTheme`. */
export type RegisteredTheme = Register extends { theme: infer T extends Theme }
  ? T
  : Register extends { imported: { theme: infer T extends Theme } }
    ? T
    : typeof defaultTheme

type TokenOf<T extends Theme, Scale extends keyof Theme> = `$${KeysAt<T, Scale>}`

/** The token names of a theme, by scale: the built-in ones, `textStyles` and its own. */
export type NamesOf<T extends Theme> = { [Scale in ScaleName | 'textStyles']: KeysAt<T, Scale> } & {
  [Scale in keyof At<T, 'scales'>]: KeysAt<At<T, 'scales'>, Scale>
}

/** The token names of the registered theme, by scale. */
export type RegisteredNames = NamesOf<RegisteredTheme>

/** A colour token: `'$blue-500'`, `'$blue'`, `'$primary'`. */
export type ColorToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'colors'>
/** A space token: `'$4'`. */
export type SpaceToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'space'>
/** A radius token: `'$md'`. */
export type RadiusToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'radii'>
/** A font family token: `'$sans'`. */
export type FontToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'fonts'>
/** A font size token: `'$lg'`. */
export type FontSizeToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'fontSizes'>
/** A font weight token: `'$bold'`. */
export type FontWeightToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'fontWeights'>
/** A line height token: `'$tight'`. */
export type LineHeightToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'lineHeights'>
/** A shadow token: `'$md'`. */
export type ShadowToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'shadows'>
/** A duration token: `'$fast'`. */
export type DurationToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'durations'>
/** A z-index token: `'$popup'`. */
export type ZIndexToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'zIndices'>
/** A size token: `'$sidebar'`. */
export type SizeToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'sizes'>
/** A border width token: `'$thick'`. */
export type BorderWidthToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'borderWidths'>
/** A letter spacing token: `'$wide'`. */
export type LetterSpacingToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'letterSpacings'>
/** An easing token: `'$snappy'`. */
export type EasingToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'easings'>
/** An opacity token: `'$disabled'`. */
export type OpacityToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'opacities'>
/** A gradient token, which a style writes with its scale: `'$gradients$hero'`. */
export type GradientToken<T extends Theme = RegisteredTheme> =
  `$gradients${TokenOf<T, 'gradients'>}`
/** A text style token: `'$body'`. */
export type TextStyleToken<T extends Theme = RegisteredTheme> = TokenOf<T, 'textStyles'>

/** A colour's CSS variable: `'--color-blue-500'`. */
export type ColorVar<T extends Theme = RegisteredTheme> = `--color-${Text<keyof T['colors']>}`

/** Values for some colour variables, as for a `style` prop. */
export type ColorVars<T extends Theme = RegisteredTheme> = {
  [Variable in ColorVar<T>]?: string
} & {
  /** For types only: a plain element's `style` refuses an object with no CSS property in it. */
  all?: undefined
}

/** The name of a colour in the palette: `'blue'`. */
export type ColorName<T extends Theme = RegisteredTheme> = Text<keyof T['palette']>

/** The shades that one colour has: `Shade<'blue'>` is `'default' | 50 | … | 950`. */
export type Shade<Name extends ColorName<T>, T extends Theme = RegisteredTheme> = {
  [N in keyof T['palette']]: Text<N> extends Name
    ? keyof T['palette'][N] & (string | number)
    : never
}[keyof T['palette']]

/** A colour and one of its shades: `'blue.500'`. */
export type ColorPath<T extends Theme = RegisteredTheme> = {
  [N in keyof T['palette']]: `${Text<N>}.${Text<keyof T['palette'][N]>}`
}[keyof T['palette']]

/** A mode that can be chosen: `'system'`, `'light'`, `'dark'` or one that the theme names. */
export type Mode<T extends Theme = RegisteredTheme> = 'system' | Text<keyof T['modes']>

type FontUnit = `${'' | 'r'}${'em' | 'ex' | 'ch' | 'cap' | 'ic' | 'lh'}`
type BoxUnit = `${`${'' | 's' | 'l' | 'd'}v` | 'cq'}${'w' | 'h' | 'i' | 'b' | 'min' | 'max'}`
type Unit = FontUnit | BoxUnit | 'px' | 'cm' | 'mm' | 'Q' | 'in' | 'pt' | 'pc' | '%'

/** A CSS length: a number with its unit, zero, or a calculation. */
export type CssLength =
  | 0
  | '0'
  | `${number}${Unit}`
  | `${'calc' | 'min' | 'max' | 'clamp' | 'var' | 'env'}(${string})`
