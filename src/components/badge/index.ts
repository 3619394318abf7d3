import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ColorProp, SizeProp, Variant } from '../_look/props.js'
import { fills, unsqueezed } from '../_look/styles.js'

/** The props that `Badge` adds to a `span`'s. */
export interface BadgeProps extends ColorProp, SizeProp<'Badge'> {
  /** @default 'soft' */
  variant?: Responsive<Variant | Added<'Badge', 'variant'>> | undefined
}

/** A short label for a status or a count, in `$primary` by default. */
export const Badge: StyledComponent<'span', BadgeProps> = /* @__PURE__ */ part('badge', 'span', {
  tone: '$primary',
  display: 'inline-flex',
  alignItems: 'center',
  gap: '.4em',
  boxSizing: 'border-box',
  width: 'fit-content',
  ...unsqueezed,
  height: 'fit-content',
  border: '1px solid',
  borderRadius: 'calc($md*.75)',
  fontWeight: '$medium',
  lineHeight: '$tight',
  verticalAlign: 'middle',
  overflowWrap: 'anywhere',
  variants: {
    variant: fills,
    size: {
      sm: { padding: '1px $1', fontSize: '$xs' },
      md: { padding: '3px $2', fontSize: '$xs' },
      lg: { padding: '$1 $3', fontSize: '$sm' },
    },
  },
  defaultVariants: { variant: 'soft', size: 'md' },
})
