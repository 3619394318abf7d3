import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { ButtonProps } from '../button/index.js'
import { loading } from '../button/loading.js'
import { renderButton } from '../button/render.js'
import { buttonLook } from '../button/styles.js'

/** The props that `IconButton` adds to a `button`'s. */
export interface IconButtonProps extends ButtonProps {
  /** What the button does. It has no text, so this is its only name. */
  'aria-label': string
}

/** A square `Button` that holds one icon, and so needs an `aria-label`. */
export const IconButton: StyledComponent<'button', IconButtonProps> = /* @__PURE__ */ part(
  'icon-button',
  'button',
  {
    ...buttonLook,
    paddingInline: 0,
    '& > svg:not([width])': { width: '1em', height: '1em' },
    variants: {
      variant: buttonLook.variants.variant,
      size: {
        sm: { width: '$7', minHeight: '$7', fontSize: '$sm' },
        md: { width: '$9', minHeight: '$9', fontSize: '$md' },
        lg: { width: '$11', minHeight: '$11', fontSize: '$xl' },
      },
      loading,
    },
  },
  { passes: ['loading'], render: renderButton },
)
