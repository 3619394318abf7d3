import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { layoutBase, layoutVariants, type LayoutProps } from '../_look/layout.js'
import { unsqueezed } from '../_look/styles.js'

/** The props that `Stack` adds to a `div`'s. */
export interface StackProps extends LayoutProps {
  /** @default 'column' */
  direction?: Responsive<'row' | 'column' | 'row-reverse' | 'column-reverse'> | undefined
  /** Lets children flow onto further lines. */
  wrap?: Responsive<boolean> | undefined
}

/** Lays its children out in a column or a row, with a gap between them. */
export const Stack: StyledComponent<'div', StackProps> = /* @__PURE__ */ part('stack', 'div', {
  ...layoutBase,
  display: 'flex',
  // Buttons keep their width in a row, so a stack of nothing else must keep its own.
  '&:where(:has(> *):not(:has(> :not([class~=ht-button],[class~=ht-icon-button]))))': unsqueezed,
  variants: {
    ...layoutVariants,
    direction: (flexDirection) => ({ flexDirection }),
    wrap: { true: { flexWrap: 'wrap', flexShrink: 1 } },
  },
  defaultVariants: { direction: 'column', gap: '$4' },
})
