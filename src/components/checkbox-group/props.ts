import type { ElementProps, FormProps } from '../_form/props.js'
import type { ChoiceProps, ItemValue } from '../_list/items.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import type { RadioGroupItem, RadioGroupProps } from '../radio-group/props.js'

/** One choice of a `CheckboxGroup`. */
export interface CheckboxGroupItem<
  Value extends ItemValue = string,
> extends RadioGroupItem<Value> {}

/** The props of `CheckboxGroup`: a `div`'s, and these. `required` asks for at least one. */
export interface CheckboxGroupProps<Value extends ItemValue = string, Given = never>
  extends
    ChoiceProps<Value, true, Given>,
    FormProps,
    ColorProp,
    SizeProp<'Checkbox'>,
    Pick<RadioGroupProps, 'orientation'>,
    ElementProps<'div', 'children' | 'defaultValue' | 'onChange'> {
  /** The choices: plain values, or `{ value, label, description, disabled }`. */
  items: readonly (Value | CheckboxGroupItem<Value>)[]
}
