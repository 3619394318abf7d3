import type { Responsive } from '../../style/breakpoints.js'
import type { Added } from '../../style/types/check-looks.js'
import type { ElementProps, FormProps } from '../_form/props.js'
import type { ChoiceProps, ItemDetails, ItemValue } from '../_list/items.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

/** One button of a `ToggleGroup`. */
export interface ToggleGroupItem<Value extends ItemValue = string> extends ItemDetails<Value> {
  /** The button's name, where its label is an icon. */
  readonly 'aria-label'?: string | undefined
}

/** The props of `ToggleGroup`: a `div`'s, and these. */
export interface ToggleGroupProps<
  Value extends ItemValue = string,
  Multiple extends boolean = false,
  Given = never,
>
  extends
    ChoiceProps<Value, Multiple, Given>,
    FormProps,
    ColorProp,
    SizeProp<'ToggleGroup'>,
    ElementProps<'div', 'children' | 'defaultValue' | 'onChange'> {
  /** The buttons: plain values, or `{ value, label, disabled, 'aria-label' }`. */
  items: readonly (Value | ToggleGroupItem<Value>)[]
  /** Lets each button be pressed and released by itself. The value is then an array. */
  multiple?: Multiple | undefined
  /**
   * How strongly a pressed button shows its colour.
   * @default 'soft'
   */
  variant?: Responsive<'solid' | 'soft' | Added<'ToggleGroup', 'variant'>> | undefined
}
