// A component of your own is written the same way, with `styled('button', styles)`. All that `part`
// adds is a stable class, a rank below your styles, and `render`.
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ColorProp, SizeProp, Variant } from '../_look/props.js'
import { loading } from './loading.js'
import { renderButton } from './render.js'
import { buttonLook } from './styles.js'

/** The props that `Button` adds to a `button`'s. */
export interface ButtonProps extends ColorProp, SizeProp<'Button'> {
  /** @default 'solid' */
  variant?: Responsive<Variant | Added<'Button', 'variant'>> | undefined
  /** Shows a spinner. The button keeps its width and focus, and blocks clicks and submits. */
  loading?: boolean | undefined
  /** Also works on a link, which then cannot be followed. */
  disabled?: boolean | undefined
}

/** A button, in `$primary` by default. With `as="a"` or `as={RouterLink}` it is a link. */
export const Button: StyledComponent<'button', ButtonProps> = /* @__PURE__ */ part(
  'button',
  'button',
  { ...buttonLook, variants: { ...buttonLook.variants, loading } },
  { passes: ['loading'], render: renderButton },
)
