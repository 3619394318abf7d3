import type { Theme } from '../../tokens/theme.js'
import type { Chars, Letter } from '../../tokens/types/check-value.js'
import type { RegisteredTheme } from '../../tokens/types/register.js'
import type { TokensOf } from './css.js'
import type { ThemeSystem } from './system.js'

/** Text that does not start with `$`, and so is not a misspelt token. */
export type Plain = `${Letter | Uppercase<Letter> | Chars<`0123456789#.-+"'`>}${string}`

type Tokens<Scale, T extends Theme> = TokensOf<Scale, ThemeSystem<T>>

/** A colour token, a tone or a plain colour. */
export type ColorValue<T extends Theme = RegisteredTheme> = Tokens<'colors', T> | Plain
/** A space token or a plain length. */
export type SpaceValue<T extends Theme = RegisteredTheme> = Tokens<'space', T> | Plain | number
/** A size token, a space token or a plain length. */
export type SizeValue<T extends Theme = RegisteredTheme> = Tokens<'sizes', T> | Plain | number
/** A radius token or a plain radius. */
export type RadiusValue<T extends Theme = RegisteredTheme> = Tokens<'radii', T> | Plain | number
/** A font size token or a plain size. */
export type FontSizeValue<T extends Theme = RegisteredTheme> =
  | Tokens<'fontSizes', T>
  | Plain
  | number
/** A shadow token or a plain shadow. */
export type ShadowValue<T extends Theme = RegisteredTheme> = Tokens<'shadows', T> | Plain
/** A token of any one scale, or a plain value: `TokenValue<'durations', typeof theme>`. */
export type TokenValue<
  Scale extends keyof ThemeSystem<T>['names'],
  T extends Theme = RegisteredTheme,
> = Tokens<Scale, T> | Plain | number
