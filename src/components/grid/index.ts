import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { layoutBase, layoutVariants, type LayoutProps } from '../_look/layout.js'

/** The props that `Grid` adds to a `div`'s. */
export interface GridProps extends LayoutProps {
  /**
   * A number of equal columns, or a track list such as `'12rem 1fr'`.
   * @default 1
   */
  columns?: Responsive<number | string> | undefined
}

/** Lays its children out in columns. */
export const Grid: StyledComponent<'div', GridProps> = /* @__PURE__ */ part('grid', 'div', {
  ...layoutBase,
  display: 'grid',
  variants: {
    ...layoutVariants,
    columns: (value) => ({
      gridTemplateColumns: /^\d+$/.test(value) ? `repeat(${value},minmax(0,1fr))` : value,
    }),
  },
  defaultVariants: { columns: 1, gap: '$4' },
})
