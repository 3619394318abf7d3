import type { ReactNode } from 'react'
import type { BoxLookProps, ElementProps, FormProps } from '../_form/props.js'
import type { ChoiceProps, ItemDetails, ItemGroup, ItemValue } from '../_list/items.js'
import type { PopupProps } from '../_list/props.js'

/** One option of a `Select`. */
export interface SelectItem<Value extends ItemValue = string> extends ItemDetails<Value> {}

type Replaced = keyof FormProps | 'children' | 'type' | 'value' | 'defaultValue' | 'onChange'

/** The props of `Select`: a `button`'s, and these. */
export interface SelectProps<
  Value extends ItemValue = string,
  Multiple extends boolean = false,
  Given = never,
>
  extends
    ChoiceProps<Value, Multiple, Given>,
    FormProps,
    PopupProps,
    BoxLookProps<'Select'>,
    ElementProps<'button', Replaced> {
  /** The options: plain values, `{ value, label, disabled }`, or groups as `{ label, items }`. */
  items: readonly (Value | SelectItem<Value> | ItemGroup<Value | SelectItem<Value>>)[]
  /** Lets several options be chosen. The value is then an array. */
  multiple?: Multiple | undefined
  /** Shown while nothing is chosen. */
  placeholder?: ReactNode
  /** Lets the list be read, but not the value be changed. */
  readOnly?: boolean | undefined
  /** What the browser may fill in, such as `country`. */
  autoComplete?: string | undefined
}
