import { splitId, type Values } from './scales.js'

/** The parts of a text style, each with the scale that a bare token means in it. */
export const TEXT_PARTS = {
  fontFamily: 'fonts',
  fontSize: 'fontSizes',
  fontWeight: 'fontWeights',
  lineHeight: 'lineHeights',
  letterSpacing: 'letterSpacings',
} as const

/** The name of one part of a text style. */
export type TextPart = keyof typeof TEXT_PARTS

export const PART_NAMES: TextPart[] = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'lineHeight',
  'letterSpacing',
]

/**
 * The value of a part that a style leaves out. It empties the variable, so the property is
 * inherited, and no style of the same name in an outer theme shows through.
 */
export const LEFT_OUT = 'initial'

/** The id of a part: `textStyles.body-font-size`. */
export const partId = (style: string, part: string): string =>
  `textStyles.${style}-${part.replace(/[A-Z]/, '-$&').toLowerCase()}`

/** The names of the text styles among some values. Each has every part, if only as `LEFT_OUT`. */
export const textStyleNames = (values: Values): string[] =>
  Object.keys(values)
    .map(splitId)
    .filter(([scale, name]) => scale === 'textStyles' && name.endsWith('-font-size'))
    .map(([, name]) => name.replace(/-font-size$/, ''))

/** The parts that a text style sets. */
export const partsOf = (values: Values, style: string): Partial<Record<TextPart, string>> =>
  Object.fromEntries(
    PART_NAMES.map((part) => [part, values[partId(style, part)]]).filter(
      ([, value]) => value !== LEFT_OUT,
    ),
  )
