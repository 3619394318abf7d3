import type { ScaleName } from '../tokens/scales.js'

const PATTERNS: readonly [RegExp, ScaleName][] = [
  [
    /^[-$]{2}|(colors?|border-?(top|right|bottom|left|block|inline|before|after)?-?(start|end|source)?|image-?(source)?|background|caret|n-?rule|decoration|emphasis|filter|mask|outline|stroke|^fill)$/i,
    'colors',
  ],
  [/family/i, 'fonts'],
  [/^font-?size$/i, 'fontSizes'],
  [/^font-?weight/i, 'fontWeights'],
  [/^line-?height$/i, 'lineHeights'],
  [/^z-?i/i, 'zIndices'],
  [/^(border.*|outline-?)width$/i, 'borderWidths'],
  [
    /^((min|max)-?)?(width|height|(block|inline)-?size)$|^flex-?basis|^grid-?(template|auto)-?(rows|columns)$/i,
    'sizes',
  ],
  [/^letter-?spacing/i, 'letterSpacings'],
  [/timing-?function$/i, 'easings'],
  [/^opacity$/i, 'opacities'],
  [/radius/i, 'radii'],
  [/shadow$/i, 'shadows'],
  [/(transition|animation|duration)$|delay/i, 'durations'],
]

/** The run-time twin of `ScaleOf`. Where that refuses a bare token, this takes it for a space. */
export const scaleOf = (property: string): ScaleName =>
  PATTERNS.find(([pattern]) => pattern.test(property))?.[1] ?? 'space'
