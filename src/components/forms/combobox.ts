import type { ReactNode } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { part } from '../../style/part.js'
import { ComboboxRoot } from './combobox-root.js'
import { compositeLook } from './composite-look.js'
import type { BoxLookProps, ElementProps } from './control-props.js'
import type { ChoiceProps, ItemDetails, ItemValue } from './items.js'
import { withPopupLook, type PopupProps } from './popup-control.js'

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
    BoxLookProps,
    ElementProps<'input', Replaced> {
  /** The options: plain values, or `{ value, label, disabled }`. */
  items: readonly (Value | ComboboxItem<Value>)[]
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

const Box = /* @__PURE__ */ part('combobox', ComboboxRoot, /* @__PURE__ */ compositeLook({}), {
  color: '$primary',
})

/** A list to choose from, narrowed by typing. The value's type is inferred from `items`. */
export const Combobox = /* @__PURE__ */ withPopupLook(Box) as <
  const Value extends ItemValue,
  Multiple extends boolean = false,
  const Given = never,
  const C extends CheckedCss<C> = Css,
>(
  props: ComboboxProps<Value, Multiple, Given> & StyleProps<C>,
) => ReactNode
