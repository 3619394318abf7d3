import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { Added } from '../../style/types/check-looks.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Size } from '../_look/props.js'

/** The props that `Container` adds to a `div`'s. */
export interface ContainerProps {
  /**
   * The greatest width, that of the breakpoint of the same name: 40, 48, 64 or 80 rem.
   * @default 'lg'
   */
  size?: Responsive<Size | 'xl' | Added<'Container', 'size'>> | undefined
}

/** The column of a page: centred, of a limited width, with a gutter on each side. */
export const Container: StyledComponent<'div', ContainerProps> = /* @__PURE__ */ part(
  'container',
  'div',
  {
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    marginInline: 'auto',
    paddingInline: 'clamp($4,4vw,$8)',
    variants: {
      size: {
        sm: { maxWidth: '40rem' },
        md: { maxWidth: '48rem' },
        lg: { maxWidth: '64rem' },
        xl: { maxWidth: '80rem' },
      },
    },
    defaultVariants: { size: 'lg' },
  },
)
