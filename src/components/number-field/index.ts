import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { compositeLook } from '../_form/composite-styles.js'
import { NumberFieldRoot } from './client.js'
import type { NumberFieldProps } from './props.js'

export type * from './props.js'

/** A number, typed in the user's locale or stepped. A form submits it unformatted. */
export const NumberField = /* @__PURE__ */ part('number-field', NumberFieldRoot, {
  ...compositeLook,
  fontVariantNumeric: 'tabular-nums',
}) as CssComponent<NumberFieldProps>
