import { createInstance } from './create-stitches.js'
import { stockThemeMap } from './real.js'
import { stockFunction } from './stock.js'
import { themeOf } from './to-theme.js'
import type { CreateStitches, Stitches } from './types/instance.js'
import type { DefaultThemeMap } from './types/theme-map.js'
import type { ToTheme } from './types/to-theme.js'

export type {
  ComponentProps,
  CssComponent,
  StyledComponent,
  VariantProps,
} from './types/component.js'
export type { CssFunction, StyledFunction } from './types/composers.js'
export type { CSS, PropertyValue, ScaleValue } from './types/config.js'
export type { CSSProperties, FontFace, StitchesCSS, StitchesKeys, StockCSS } from './types/css.js'
export type { GlobalCssFunction, KeyframesFunction } from './types/sheets.js'
export type { StitchesSystem } from './types/system.js'
export type { CreateThemeFunction, ThemeClass } from './types/themes.js'
export type {
  $$PropertyValue,
  $$ScaleValue,
  $$ThemeValue,
  AnyToken,
  Keyframes,
  Token,
  ValueObject,
} from './types/values.js'
export type { CreateStitches, DefaultThemeMap, Stitches }

// The casts are safe: these types check what is given, and the functions work on plain records.

/** Makes `styled`, `css` and the rest for one theme. A wrong token in them does not compile. */
export const createStitches = createInstance as unknown as CreateStitches
/** Makes a huetype theme of a config's tokens, for the components, the CLI and Storybook. */
export const toTheme = themeOf as unknown as ToTheme
/** The scale of each property, to spread in a `themeMap` of your own. */
export const defaultThemeMap = stockThemeMap as unknown as DefaultThemeMap
/** `styled` with no theme, media or utils. */
export const styled = /* @__PURE__ */ stockFunction('styled') as Stitches['styled']
/** `css` with no theme, media or utils. */
export const css = /* @__PURE__ */ stockFunction('css') as Stitches['css']
/** `globalCss` with no theme, media or utils. */
export const globalCss = /* @__PURE__ */ stockFunction('globalCss') as Stitches['globalCss']
/** `keyframes` with no theme, media or utils. */
export const keyframes = /* @__PURE__ */ stockFunction('keyframes') as Stitches['keyframes']
/** `createTheme` with no theme, media or utils. */
export const createTheme = /* @__PURE__ */ stockFunction('createTheme') as Stitches['createTheme']
