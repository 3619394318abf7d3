import { createElement } from 'react'
import { isServerComponent } from '../../style/delivery/nonce.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { ColorToken } from '../../tokens/types/register.js'
import { Named } from '../_element/labels.js'
import { ink } from '../_look/colors.js'
import type { SizeProp } from '../_look/props.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'
import { spin } from '../button/loading.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The name of a `Spinner`.
     * @default 'Loading'
     */
    loading?: string | undefined
  }
}

/** The props that `Spinner` adds to a `span`'s. */
export interface SpinnerProps extends SizeProp<'Spinner'> {
  /** Any colour token. Without it, the colour of the text around it. */
  color?: ColorToken | undefined
  /**
   * What a screen reader calls it.
   * @default 'Loading'
   */
  label?: string | undefined
}

const ENGLISH = 'Loading'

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
      color: () => ({ color: ink('$tone$edge') }),
      size: {
        sm: { width: '$4', height: '$4' },
        md: { width: '$5', height: '$5' },
        lg: { width: '$8', height: '$8', borderWidth: 3 },
      },
    },
    defaultVariants: { size: 'md' },
  },
  {
    render: (target, { label, ...rest }) => {
      const props = { role: 'status', 'aria-label': label as string | undefined, ...rest }
      // A Server Component cannot hand another to the client, which alone knows `labels`.
      if (props['aria-label'] || (isServerComponent && typeof target === 'function')) {
        return createElement(target, { ...props, 'aria-label': props['aria-label'] ?? ENGLISH })
      }
      return createElement(Named, { ...props, as: target, label: ['loading', ENGLISH] })
    },
  },
)
