import { createElement } from 'react'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { ColorToken } from '../../tokens/types/register.js'
import type { SizeProp } from '../_look/props.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'
import { spin } from '../button/styles.js'

/** The props that `Spinner` adds to a `span`'s. */
export interface SpinnerProps extends SizeProp {
  /** Any colour token. Without it, the colour of the text around it. */
  color?: ColorToken | undefined
  /**
   * What a screen reader calls it.
   * @default 'Loading'
   */
  label?: string | undefined
}

/** Shows that something is under way, for a time unknown. */
export const Spinner: StyledComponent<'span', SpinnerProps> = /* @__PURE__ */ part(
  'spinner',
  'span',
  {
    display: 'inline-block',
    flex: 'none',
    boxSizing: 'border-box',
    border: '2px solid',
    borderInlineEndColor: 'color-mix(in srgb,currentColor 20%,transparent)',
    borderRadius: '$full',
    verticalAlign: 'middle',
    animation: `${spin} .8s linear infinite`,
    [REDUCED_MOTION]: { animation: 'none' },
    [FORCED_COLORS]: { borderInlineEndColor: 'Canvas' },
    variants: {
      color: () => ({ color: 'var(--ht-ink,var(--ht-edge))' }),
      size: {
        sm: { width: '$4', height: '$4' },
        md: { width: '$5', height: '$5' },
        lg: { width: '$8', height: '$8', borderWidth: 3 },
      },
    },
    defaultVariants: { size: 'md' },
  },
  {
    color: null,
    render: (target, { label = 'Loading', ...props }) =>
      createElement(target, { role: 'status', 'aria-label': label, ...props }),
  },
)
