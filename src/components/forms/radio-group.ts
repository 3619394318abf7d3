import type { ChangeEventHandler, ReactNode } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { part } from '../../style/part.js'
import type { ColorProp, SizeProp } from '../props.js'
import { checkSizes } from './check-look.js'
import type { ElementProps, FormProps } from './control-props.js'
import type { ChoiceProps, ItemDetails, ItemValue } from './items.js'
import { RadioGroupRoot } from './radio-group-root.js'

/** One choice of a `RadioGroup`. */
export interface RadioGroupItem<Value extends ItemValue = string> extends ItemDetails<Value> {
  /** A hint below the label, which screen readers read with it. */
  readonly description?: ReactNode
}

/** The props of `RadioGroup`: a `div`'s, and these. */
export interface RadioGroupProps<Value extends ItemValue = string, Given = never>
  extends
    ChoiceProps<Value, false, Given>,
    FormProps,
    ColorProp,
    SizeProp,
    ElementProps<'div', 'children' | 'defaultValue' | 'onChange'> {
  /** The choices: plain values, or `{ value, label, description, disabled }`. */
  items: readonly (Value | RadioGroupItem<Value>)[]
  /**
   * `horizontal` sets the choices in a row, which wraps.
   * @default 'vertical'
   */
  orientation?: 'horizontal' | 'vertical' | undefined
  /** The native event of the radio that was chosen. */
  onChange?: ChangeEventHandler<HTMLInputElement> | undefined
}

/** One choice among a few, as native radios. The value's type is inferred from `items`. */
export const RadioGroup = /* @__PURE__ */ part(
  'radio-group',
  RadioGroupRoot,
  {
    display: 'flex',
    flexDirection: 'column',
    gap: '$2 $5',
    minWidth: 0,
    '&[aria-orientation=horizontal]': { flexFlow: 'row wrap' },
    ...checkSizes,
  },
  { color: '$primary' },
) as <const Value extends ItemValue, const Given = never, const C extends CheckedCss<C> = Css>(
  props: RadioGroupProps<Value, Given> & StyleProps<C>,
) => ReactNode
