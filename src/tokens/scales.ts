/** Each built-in scale, with the prefix of its CSS variables. */
export const PREFIXES = {
  colors: 'color',
  space: 'space',
  sizes: 'sizing',
  radii: 'radius',
  borderWidths: 'border-width',
  fonts: 'font-family',
  fontSizes: 'font-size',
  fontWeights: 'font-weight',
  lineHeights: 'line-height',
  letterSpacings: 'letter-spacing',
  shadows: 'shadow',
  gradients: 'gradient',
  opacities: 'opacity',
  durations: 'duration',
  easings: 'ease',
  zIndices: 'z',
  textStyles: 'text-style',
} as const

/** A built-in scale whose tokens are single values: all but `textStyles`. */
export type ScaleName = Exclude<keyof typeof PREFIXES, 'textStyles'>

/** The scales in which a bare token may also be one of `space`. */
export type SpaceLikeScale = 'sizes' | 'borderWidths' | 'letterSpacings'

/** The scales whose values are lists of layers with colours in them. */
export type LayeredScale = 'shadows' | 'gradients'

/** The scales in which a number has no meaning. */
export type TextScale = 'colors' | 'fonts' | 'easings' | LayeredScale

export const isScale = (name: string): name is ScaleName =>
  name !== 'textStyles' && Object.hasOwn(PREFIXES, name)

const builtInScales = (): ScaleName[] => Object.keys(PREFIXES).filter(isScale)

export const SCALES = /* @__PURE__ */ builtInScales()

/**
 * Values by token id. An id is the scale and the flat name: `colors.blue-500`, `space.4`, `blur.sm`
 * in a custom scale, and `textStyles.body-font-size` for a part of a text style.
 */
export type Values = Readonly<Record<string, string>>

export const splitId = (id: string): [scale: string, name: string] =>
  id.split('.') as [string, string]

/** A custom scale's prefix is its name. */
export const prefixOf = (scale: string): string =>
  Object.hasOwn(PREFIXES, scale) ? PREFIXES[scale as ScaleName] : scale

export function variableOf(id: string): string {
  const [scale, name] = splitId(id)
  return `--${prefixOf(scale)}-${name}`
}
