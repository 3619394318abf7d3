export type { Breakpoint, Responsive } from './breakpoints.js'
export type { DefinedClass } from './create-class.js'
export { createSystem } from './create-system.js'
export { css } from './css.js'
export { defineClass } from './define-class.js'
export { GlobalStyles } from './global-styles.js'
export { keyframes } from './keyframes.js'
export { styled } from './styled.js'
export type { CheckedCss } from './types/check-css.js'
export type { CssComponent, StyledComponent, StyleProps } from './types/component.js'
export type { Css } from './types/css.js'
export type {
  ClassFunction,
  CssFunction,
  DefineClassFunction,
  GlobalStylesComponent,
  KeyframesFunction,
  StyledFunction,
  SystemFunctions,
} from './types/functions.js'
export type { VariantProps } from './types/restyled.js'
export type { RegisteredSystem } from './types/system.js'
export type { System } from './types/theme-system.js'
export type {
  ColorValue,
  FontSizeValue,
  RadiusValue,
  ShadowValue,
  SizeValue,
  SpaceValue,
  TokenValue,
} from './types/values.js'
export type { ResponsiveIn } from './types/variant-props.js'
export type { Components } from './look.js'
