import { createElement, type ComponentPropsWithRef } from 'react'
import { keyframes } from '../../style/keyframes.js'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { FORCED_COLORS, printed, REDUCED_MOTION } from '../_look/styles.js'

/** The props of `Progress`. Name it with `aria-label` or a `label` element. */
export interface ProgressProps
  extends
    ColorProp,
    SizeProp<'Progress'>,
    Omit<ComponentPropsWithRef<'progress'>, 'className' | 'style' | 'color' | 'value' | 'max'> {
  /** How much is done. Without it, the bar shows only that work goes on. */
  value?: number | null | undefined
  /**
   * The value when all is done.
   * @default 100
   */
  max?: number | undefined
}

const sweep = /* @__PURE__ */ keyframes({
  from: { backgroundPositionX: '0%' },
  to: { backgroundPositionX: '100%' },
})

/** The colour itself, with an edge that shows even where the colour does not. */
const bar = {
  borderRadius: '$full',
  backgroundColor: '$tone$fill',
  boxShadow: 'inset 0 0 0 1px',
  transition: 'inline-size $normal',
  [REDUCED_MOTION]: { transition: 'none' },
} as const

/** A bar that fills as work is done, in `$primary` by default. It is a native `progress`. */
export const Progress: CssComponent<ProgressProps> = /* @__PURE__ */ part(
  'progress',
  'progress',
  {
    tone: '$primary',
    display: 'block',
    appearance: 'none',
    boxSizing: 'border-box',
    width: '100%',
    overflow: 'hidden',
    border: 0,
    borderRadius: '$full',
    backgroundColor: '$muted/9',
    boxShadow: 'inset 0 0 0 1px $muted/10',
    color: '$tone$edge',
    ...printed,
    '&::-webkit-progress-bar': { background: 'none' },
    '&::-webkit-progress-value': bar,
    '&::-moz-progress-bar': bar,
    '&:indeterminate': {
      backgroundImage: 'linear-gradient(currentColor,currentColor)',
      backgroundRepeat: 'no-repeat',
      backgroundSize: '30%',
      animation: `${sweep} 1s ease-in-out infinite alternate`,
      '&::-moz-progress-bar': { opacity: 0 },
      // At rest in the middle, it cannot be taken for a value.
      [REDUCED_MOTION]: { animation: 'none', backgroundPositionX: '50%' },
    },
    [FORCED_COLORS]: {
      forcedColorAdjust: 'none',
      border: '1px solid CanvasText',
      backgroundColor: 'Canvas',
      color: 'Highlight',
      '&::-webkit-progress-value': { backgroundColor: 'Highlight' },
      '&::-moz-progress-bar': { backgroundColor: 'Highlight' },
    },
    variants: { size: { sm: { height: '$1' }, md: { height: '$2' }, lg: { height: '$3' } } },
    defaultVariants: { size: 'md' },
  },
  {
    // `done / total` is not a number before the total is known.
    render: (target, { value, max = 100, ...props }) =>
      createElement(target, { ...props, max, value: Number.isNaN(value) ? undefined : value }),
  },
) as never
