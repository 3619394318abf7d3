export { checkContrast, type ContrastProblem } from './contrast.js'
export { defaultTheme } from './default-theme.js'
export { defineTheme, extendTheme } from './define.js'
export type { PrefixKeys, StripPrefix, StripSuffix, SuffixKeys } from './types/keys.js'
export type {
  BorderWidthToken,
  ColorName,
  ColorPath,
  ColorToken,
  ColorVar,
  ColorVars,
  CssLength,
  DurationToken,
  EasingToken,
  FontSizeToken,
  FontToken,
  FontWeightToken,
  GradientToken,
  LetterSpacingToken,
  LineHeightToken,
  Mode,
  OpacityToken,
  RadiusToken,
  Register,
  RegisteredTheme,
  Shade,
  ShadowToken,
  SizeToken,
  SpaceToken,
  TextStyleToken,
  ZIndexToken,
} from './types/register.js'
export { scale } from './scale.js'
export type { ColorScale } from './shades.js'
export { themeCss } from './theme-css.js'
export { ThemeError, type ThemeProblem } from './theme-error.js'
export type { Scheme, Theme, ThemeConfig, ThemeSource } from './theme.js'
export { cssVar, isColorToken, parseToken, resolveColor, token } from './token.js'
