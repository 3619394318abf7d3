import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { ink, MUTED } from '../_look/colors.js'
import type { ColorProp } from '../_look/props.js'
import { textSizes, typographyVariants } from '../_look/typography.js'
import type { TextProps } from '../text/index.js'

/** The props that `Blockquote` adds to a `blockquote`'s. `color` is that of its line. */
export interface BlockquoteProps extends ColorProp, Pick<TextProps, 'size' | 'weight'> {}

/** A quotation beside a line, in the size of the text around it. A `footer` in it names the source. */
export const Blockquote: StyledComponent<'blockquote', BlockquoteProps> = /* @__PURE__ */ part(
  'blockquote',
  'blockquote',
  {
    tone: '$primary',
    minWidth: 0,
    margin: 0,
    paddingBlock: '.125em',
    paddingInline: '1em 0',
    borderInlineStart: '3px solid',
    borderInlineStartColor: /* @__PURE__ */ ink('$tone$edge'),
    lineHeight: '$normal',
    overflowWrap: 'anywhere',
    '& > :where(p)': { margin: 0 },
    '& > p + p,& > footer': { marginTop: '.5em' },
    '& > footer': { color: /* @__PURE__ */ ink(MUTED), fontSize: 'clamp($xs,.875em,$md)' },
    variants: { weight: typographyVariants.weight, size: textSizes },
  },
)
