import type { ChangeEventHandler, ReactNode } from 'react'
import type { ElementProps, FormProps } from '../_form/props.js'
import type { ChoiceProps, ItemDetails, ItemValue } from '../_list/items.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

/** One choice of a `RadioGroup`. */
export interface RadioGroupItem<Value extends ItemValue = string> extends ItemDetails<Value> {
  /** A hint below the label, which screen readers read with it. */
  readonly description?: NoInfer<ReactNode>
}

/** The props of `RadioGroup`: a `div`'s, and these. */
export interface RadioGroupProps<Value extends ItemValue = string, Given = never>
  extends
    ChoiceProps<Value, false, Given>,
    FormProps,
    ColorProp,
    SizeProp<'RadioGroup'>,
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
