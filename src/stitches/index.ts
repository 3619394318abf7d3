import { createInstance } from './create-stitches.js'
import { stockThemeMap } from './real.js'
import { stockFunction } from './stock.js'
import { themeOf } from './to-theme.js'

export const createStitches = createInstance
export const toTheme = themeOf
export const defaultThemeMap = stockThemeMap
export const styled = /* @__PURE__ */ stockFunction('styled')
export const css = /* @__PURE__ */ stockFunction('css')
export const globalCss = /* @__PURE__ */ stockFunction('globalCss')
export const keyframes = /* @__PURE__ */ stockFunction('keyframes')
export const createTheme = /* @__PURE__ */ stockFunction('createTheme')
