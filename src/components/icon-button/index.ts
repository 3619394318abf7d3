import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Size } from '../_look/props.js'
import { controlSizes } from '../_look/styles.js'
import type { ButtonProps } from '../button/index.js'
import { renderButton } from '../button/render.js'
import { buttonLook } from '../button/styles.js'

/** The props that `IconButton` adds to a `button`'s. */
export interface IconButtonProps extends ButtonProps {
  /** What the button does. It has no text, so this is its only name. */
  'aria-label': string
}

const square = (size: Size, fontSize: string): object => ({
  flex: 'none',
  width: controlSizes[size].minHeight,
  paddingInline: 0,
  fontSize,
  '& > svg:not([width])': { width: '1em', height: '1em' },
})

/** A square `Button` that holds one icon, and so needs an `aria-label`. */
export const IconButton: StyledComponent<'button', IconButtonProps> = /* @__PURE__ */ part(
  'icon-button',
  'button',
  /* @__PURE__ */ buttonLook({
    sm: /* @__PURE__ */ square('sm', '$sm'),
    md: /* @__PURE__ */ square('md', '$md'),
    lg: /* @__PURE__ */ square('lg', '$xl'),
  }),
  { color: '$primary', render: renderButton },
)
