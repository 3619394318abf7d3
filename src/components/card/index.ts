import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ColorToken } from '../../tokens/types/register.js'
import { INK } from '../_look/colors.js'
import type { SizeProp, Variant } from '../_look/props.js'
import { fills } from '../_look/styles.js'

/** The props that `Card` adds to a `div`'s. */
export interface CardProps extends SizeProp<'Card'> {
  /** Colours the card, softly unless `variant` says otherwise. */
  color?: ColorToken | undefined
  /** With no `color`: `solid` is a bordered `$surface`, the default; the others drop fill or border. */
  variant?: Variant | Added<'Card', 'variant'> | undefined
}

/** A panel that groups content. As a link or a button, it shows hover and focus. */
export const Card: StyledComponent<'div', CardProps> = /* @__PURE__ */ part('card', 'div', {
  [INK]: 'initial',
  display: 'block',
  boxSizing: 'border-box',
  minWidth: 0,
  border: '1px solid $border',
  borderRadius: '$lg',
  backgroundColor: '$surface',
  color: '$text',
  font: 'inherit',
  textAlign: 'start',
  textDecoration: 'none',
  overflowWrap: 'anywhere',
  '&:is(a[href],button):hover': { boxShadow: '$md', cursor: 'pointer' },
  '&:focus-visible': { outline: '2px solid $text', outlineOffset: 2 },
  variants: {
    variant: {
      solid: {},
      soft: { borderColor: 'transparent' },
      outline: { backgroundColor: 'transparent' },
      ghost: { backgroundColor: 'transparent', borderColor: 'transparent' },
    },
    color: () => ({
      ...fills.soft,
      '&[data-variant=solid]': { ...fills.solid, [INK]: '$tone$on' },
      '&[data-variant=outline]': fills.outline,
      '&[data-variant=ghost]': fills.ghost,
    }),
    size: { sm: { padding: '$4' }, md: { padding: '$5' }, lg: { padding: '$8' } },
  },
  defaultVariants: { size: 'md' },
})
