import type { ScaleName } from '../tokens/scales.js'

/** The first that matches a property, as CSS spells it, gives its scale. */
const PATTERNS: readonly [RegExp, ScaleName][] = [
  [
    /^--|(colors?|border(-(top|right|bottom|left|block|inline|before|after))?(-start|-end)?|image|(image|border)-source|background|caret|n-rule|decoration|emphasis|filter|mask|outline|stroke|^fill)$/,
    'colors',
  ],
  [/font-family/, 'fonts'],
  [/^font-size$/, 'fontSizes'],
  [/font-weight/, 'fontWeights'],
  [/^line-height$/, 'lineHeights'],
  [/letter-spacing/, 'letterSpacings'],
  [/z-index/, 'zIndices'],
  [/^(border.*|outline-)width/, 'borderWidths'],
  [
    /^(min-|max-)?(width|height|(block|inline)-size)|^flex-basis|^grid-(template|auto)-(rows|columns)/,
    'sizes',
  ],
  [/timing-function/, 'easings'],
  [/^opacity/, 'opacities'],
  [/radius/, 'radii'],
  [/shadow$/, 'shadows'],
  [/(transition|animation|duration)$|delay/, 'durations'],
]

/** The run-time twin of `ScaleOf`. Where that refuses a bare token, this takes it for a space. */
export const scaleOf = (property: string): ScaleName =>
  PATTERNS.find(([pattern]) => pattern.test(property))?.[1] ?? 'space'
