import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { Size } from '../_look/props.js'
import { textSizes, typographyVariants, type TypographyProps } from '../_look/typography.js'

/** The props that `Text` adds to a `span`'s. */
export interface TextProps extends TypographyProps {
  /** Without it, the size is inherited. */
  size?: Responsive<'xs' | Size | 'xl' | Added<'Text', 'size'>> | undefined
}

/** A run of text: a `span`, or a paragraph with `as="p"`. */
export const Text: StyledComponent<'span', TextProps> = /* @__PURE__ */ part('text', 'span', {
  margin: 0,
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  variants: { ...typographyVariants, size: textSizes },
})
