import type { ReactNode } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { part } from '../../style/part.js'
import { FORCED_COLORS } from '../looks.js'
import { boxLook, placeholderLook } from './control-look.js'
import type { BoxLookProps, ElementProps, FormProps } from './control-props.js'
import type { ChoiceProps, ItemDetails, ItemValue } from './items.js'
import { withPopupLook, type PopupProps } from './popup-control.js'
import { SelectRoot } from './select-root.js'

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
    BoxLookProps,
    ElementProps<'button', Replaced> {
  /** The options: plain values, or `{ value, label, disabled }`. */
  items: readonly (Value | SelectItem<Value>)[]
  /** Lets several options be chosen. The value is then an array. */
  multiple?: Multiple | undefined
  /** Shown while nothing is chosen. */
  placeholder?: ReactNode
  /** Lets the list be read, but not the value be changed. */
  readOnly?: boolean | undefined
  /** What the browser may fill in, such as `country`. */
  autoComplete?: string | undefined
}

const Trigger = /* @__PURE__ */ part(
  'select',
  SelectRoot,
  /* @__PURE__ */ boxLook({
    display: 'inline-flex',
    alignItems: 'center',
    gap: '.5em',
    width: 'auto',
    maxWidth: '100%',
    textAlign: 'start',
    cursor: 'pointer',
    '& > span': {
      flex: 1,
      minWidth: 0,
      overflow: 'hidden',
      lineHeight: '$normal',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
    },
    '& > [data-placeholder]': placeholderLook,
    '& > svg': { flex: 'none', marginInlineEnd: '-.15em', color: '$muted' },
    [FORCED_COLORS]: { '& > svg': { color: 'inherit' } },
  }),
  { color: '$primary' },
)

/** A button that opens a list to choose from. The value's type is inferred from `items`. */
export const Select = /* @__PURE__ */ withPopupLook(Trigger) as <
  const Value extends ItemValue,
  Multiple extends boolean = false,
  const Given = never,
  const C extends CheckedCss<C> = Css,
>(
  props: SelectProps<Value, Multiple, Given> & StyleProps<C>,
) => ReactNode
