import { createElement } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { keyframes } from '../../style/keyframes.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { CssLength, SpaceToken } from '../../tokens/types/register.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'

/** The props that `Skeleton` adds to a `span`'s. */
export interface SkeletonProps {
  /**
   * When false, the children show, in the state they had, as if there were no skeleton.
   * @default true
   */
  loading?: boolean | undefined
  /** Without it, that of the children; with none, the full width. */
  width?: Responsive<SpaceToken | CssLength> | undefined
  /** Without it, that of the children; with none, that of a letter. */
  height?: Responsive<SpaceToken | CssLength> | undefined
}

const pulse = /* @__PURE__ */ keyframes({ '50%': { opacity: 0.5 } })

/** Holds the place of content that is loading. Screen readers and the keyboard pass it by. */
export const Skeleton: StyledComponent<'span', SkeletonProps> = /* @__PURE__ */ part(
  'skeleton',
  'span',
  {
    display: 'contents',
    '&:where([data-loading])': {
      display: 'block',
      width: 'fit-content',
      maxWidth: '100%',
      borderRadius: '$md',
      backgroundColor: '$muted/18',
      WebkitTextFillColor: 'transparent',
      overflowWrap: 'anywhere',
      animation: `${pulse} 1.8s ease-in-out infinite`,
      '&:where(:empty)': { width: '100%', height: '1em' },
      '& > *': { opacity: 0 },
      [REDUCED_MOTION]: { animation: 'none' },
      [FORCED_COLORS]: { forcedColorAdjust: 'none', backgroundColor: 'GrayText' },
    },
    variants: { width: (width) => ({ width }), height: (height) => ({ height }) },
  },
  {
    render: (target, { loading = true, ...props }) =>
      createElement(
        target,
        loading ? { 'data-loading': '', 'aria-hidden': true, inert: true, ...props } : props,
      ),
  },
)
