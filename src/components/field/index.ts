import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import type { ElementProps } from '../_form/props.js'
import { ink, MUTED } from '../_look/colors.js'
import type { SizeProp } from '../_look/props.js'
import { FieldRoot, type FieldRootProps } from './client.js'

/** The props of `Field`. Its `size` is that of its text; the control has its own. */
export interface FieldProps extends FieldRootProps, SizeProp<'Field'>, ElementProps<'div'> {}

/** Gives the control inside it a label, a description and an error, linked for screen readers. */
export const Field = /* @__PURE__ */ part('field', FieldRoot, {
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  gap: 'calc($1*1.5)',
  minWidth: 0,
  fontFamily: '$sans',
  lineHeight: 'calc(($tight + $normal)/2)',
  overflowWrap: 'anywhere',
  '&[data-disabled] > label[id]': { color: ink(MUTED) },
  variants: { size: { sm: { fontSize: '$xs' }, md: { fontSize: '$sm' }, lg: { fontSize: '$md' } } },
  defaultVariants: { size: 'md' },
}) as CssComponent<FieldProps>
