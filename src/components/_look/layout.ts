import type { Responsive } from '../../style/breakpoints.js'
import type { CssLength, SpaceToken } from '../../tokens/types/register.js'

/** The props that `Stack` and `Grid` share. */
export interface LayoutProps {
  /**
   * The space between children.
   * @default '$4'
   */
  gap?: Responsive<SpaceToken | CssLength> | undefined
  /** Where children sit on the cross axis. */
  align?: Responsive<'start' | 'center' | 'end' | 'baseline' | 'stretch'> | undefined
  /** Where children sit on the main axis. */
  justify?: Responsive<'start' | 'center' | 'end' | 'between'> | undefined
}

export const layoutVariants = {
  gap: (gap: string): { gap: string } => ({ gap }),
  align: (alignItems: string): { alignItems: string } => ({ alignItems }),
  justify: (value: string): { justifyContent: string } => ({
    justifyContent: value === 'between' ? 'space-between' : value,
  }),
}

/** As a list, a layout has no markers or indent; as a flex or grid item, it may shrink. */
export const layoutBase = {
  boxSizing: 'border-box',
  minWidth: 0,
  margin: 0,
  padding: 0,
  listStyle: 'none',
} as const
