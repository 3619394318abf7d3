import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { Added } from '../../style/types/check-looks.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ElementProps } from '../_form/props.js'
import { ink, MUTED } from '../_look/colors.js'
import type { SizeProp } from '../_look/props.js'
import { FieldsetRoot, type FieldsetRootProps } from './client.js'

/** The props of `Fieldset`. Its `size` is that of its own text and gaps. */
export interface FieldsetProps
  extends FieldsetRootProps, SizeProp<'Fieldset'>, ElementProps<'fieldset'> {
  /**
   * `outline` draws a box round it.
   * @default 'ghost'
   */
  variant?: Responsive<'ghost' | 'outline' | Added<'Fieldset', 'variant'>> | undefined
}

/** A column of fields under a legend, as a native `fieldset`. `disabled` reaches every control. */
export const Fieldset = /* @__PURE__ */ part('fieldset', FieldsetRoot, {
  display: 'flex',
  flexDirection: 'column',
  gap: 'var(--_fieldset-gap)',
  boxSizing: 'border-box',
  minWidth: 0,
  margin: 0,
  padding: 0,
  border: '0 solid $border',
  fontFamily: '$sans',
  overflowWrap: 'anywhere',
  // A legend's own box would lie across the border, and in WebKit outside the column.
  '& > legend': {
    display: 'contents',
    margin: 0,
    padding: 0,
    float: 'none',
    fontSize: 'calc(var(--_fieldset-text)*8/7)',
    fontWeight: '$bold',
    lineHeight: '$tight',
  },
  '& > [data-note]': { fontSize: 'var(--_fieldset-text)', lineHeight: '$normal' },
  '& > legend + [data-note=description]': { marginTop: 'calc($1 - var(--_fieldset-gap))' },
  '& > [data-note=description],&:disabled > legend,&:disabled .ht-field-label': {
    color: /* @__PURE__ */ ink(MUTED),
  },
  variants: {
    variant: {
      ghost: {},
      outline: { padding: 'calc(var(--_fieldset-gap) + $1)', borderWidth: 1, borderRadius: '$lg' },
    },
    size: {
      sm: { '--_fieldset-text': '$fontSizes$xs', '--_fieldset-gap': '$space$3' },
      md: { '--_fieldset-text': '$fontSizes$sm', '--_fieldset-gap': '$space$4' },
      lg: { '--_fieldset-text': '$fontSizes$md', '--_fieldset-gap': '$space$5' },
    },
  },
  defaultVariants: { variant: 'ghost', size: 'md' },
}) as CssComponent<FieldsetProps>
