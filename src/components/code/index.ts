import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import { ink } from '../_look/colors.js'
import type { ColorProp, Variant } from '../_look/props.js'
import { fills } from '../_look/styles.js'

/** The props that `Code` adds to a `code`'s. */
export interface CodeProps extends ColorProp {
  /** @default 'soft' */
  variant?: Responsive<Variant | Added<'Code', 'variant'>> | undefined
}

/** A name or a value within text, in `$neutral` by default. With `as="pre"` it is a block. */
export const Code: StyledComponent<'code', CodeProps> = /* @__PURE__ */ part('code', 'code', {
  tone: '$neutral',
  padding: '.1em .3em',
  border: '1px solid',
  borderRadius: '$sm',
  fontFamily: '$mono',
  fontSize: '.875em',
  overflowWrap: 'anywhere',
  // Code runs left to right in any text.
  direction: 'ltr',
  unicodeBidi: 'isolate',
  '&:where(pre)': {
    margin: 0,
    padding: '$3 $4',
    borderRadius: '$md',
    lineHeight: '$normal',
    whiteSpace: 'pre-wrap',
  },
  variants: {
    variant: {
      ...fills,
      outline: { ...fills.outline, color: ink('$tone$text') },
      ghost: { ...fills.ghost, color: ink('$tone$text'), paddingInline: 0 },
    },
  },
  defaultVariants: { variant: 'soft' },
})
