import type { ReactNode } from 'react'
import type { BoxLookProps, ElementProps } from '../_form/props.js'
import type { ChoiceProps, ItemDetails, ItemGroup, ItemValue } from '../_list/items.js'
import type { PopupProps } from '../_list/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * Shown when no item of a `Combobox` matches.
     * @default 'No matches'
     */
    noMatches?: string | undefined
    /**
     * The button that opens its list.
     * @default 'Show options'
     */
    showOptions?: string | undefined
    /**
     * The unseen buttons with which a screen reader closes that list.
     * @default 'Dismiss'
     */
    dismiss?: string | undefined
    /**
     * The button of one of its chips.
     * @default 'Remove {label}'
     */
    remove?: string | undefined
  }
}

/** One option of a `Combobox`. Its label is text, since it is searched and shown in an input. */
export interface ComboboxItem<Value extends ItemValue = string> extends ItemDetails<
  Value,
  string
> {}

type Replaced = 'children' | 'type' | 'multiple' | 'value' | 'defaultValue' | 'onChange'

/** The props of `Combobox`. `className`, `style` and `css` go to its box, the rest to its input. */
export interface ComboboxProps<
  Value extends ItemValue = string,
  Multiple extends boolean = false,
  Given = never,
>
  extends
    ChoiceProps<Value, Multiple, Given, null>,
    PopupProps,
    BoxLookProps<'Combobox'>,
    ElementProps<'input', Replaced> {
  /** The options: plain values, `{ value, label, disabled }`, or groups as `{ label, items }`. */
  items: readonly (Value | ComboboxItem<Value> | ItemGroup<Value | ComboboxItem<Value>>)[]
  /** Lets several options be chosen, each shown as a chip. The value is then an array. */
  multiple?: Multiple | undefined
  /** Whether an item matches what was typed. `null` shows all, as for a search on a server. */
  filter?:
    | ((item: { value: NoInfer<Value>; label: string }, query: string) => boolean)
    | null
    | undefined
  /** Called with the text of the input as it changes. */
  onInputValueChange?: ((text: string) => void) | undefined
  /**
   * Shown when nothing matches.
   * @default 'No matches'
   */
  emptyText?: ReactNode
  /**
   * The name of the button that opens the list.
   * @default 'Show options'
   */
  openLabel?: string | undefined
  /**
   * The name of a chip's button, before the chip's label.
   * @default 'Remove'
   */
  removeLabel?: string | undefined
}
