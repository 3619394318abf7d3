import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { Size } from '../_look/props.js'
import { typographyVariants, type TypographyProps } from '../_look/typography.js'

/** The props that `Heading` adds to an `h2`'s. */
export interface HeadingProps extends TypographyProps {
  /** @default 'md' */
  size?: Responsive<'xs' | Size | 'xl' | Added<'Heading', 'size'>> | undefined
}

/** A heading. Its level comes from `as` (`h2` by default) and its look from `size`. */
export const Heading: StyledComponent<'h2', HeadingProps> = /* @__PURE__ */ part('heading', 'h2', {
  margin: 0,
  fontWeight: '$bold',
  lineHeight: '$tight',
  letterSpacing: '-.015em',
  overflowWrap: 'anywhere',
  variants: {
    ...typographyVariants,
    size: {
      xs: { fontSize: '$md' },
      sm: { fontSize: '$lg' },
      md: { fontSize: '$2xl' },
      lg: { fontSize: '$3xl' },
      xl: { fontSize: '$4xl' },
    },
  },
  defaultVariants: { size: 'md' },
})
