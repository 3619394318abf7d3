import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { ink } from '../_look/colors.js'
import type { ColorProp } from '../_look/props.js'
import { textSizes, typographyVariants } from '../_look/typography.js'
import type { TextProps } from '../text/index.js'

/** The props that `Link` adds to an `a`'s. */
export interface LinkProps extends ColorProp, Pick<TextProps, 'size' | 'weight'> {
  /**
   * Within text, keep `always`: colour alone does not mark a link for everyone.
   * @default 'always'
   */
  underline?: 'always' | 'hover' | undefined
}

/** A link in the size of the text around it, in `$primary` by default. `as` takes a router's link. */
export const Link: StyledComponent<'a', LinkProps> = /* @__PURE__ */ part('link', 'a', {
  tone: '$primary',
  // These three let `as="button"` look the same.
  padding: 0,
  border: 0,
  background: 'none',
  borderRadius: 'calc($sm/2)',
  color: ink('$tone$text'),
  font: 'inherit',
  textDecorationColor: 'color-mix(in srgb,currentColor 45%,transparent)',
  textDecorationThickness: 'max(1px,.06em)',
  textUnderlineOffset: '.2em',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '&:hover': { textDecorationLine: 'underline', textDecorationColor: 'currentColor' },
  '&:focus-visible': { outline: '2px solid', outlineOffset: 2 },
  variants: {
    color: typographyVariants.color,
    weight: typographyVariants.weight,
    size: textSizes,
    underline: {
      always: { textDecorationLine: 'underline' },
      hover: { textDecorationLine: 'none' },
    },
  },
  defaultVariants: { underline: 'always' },
})
