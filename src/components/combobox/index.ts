import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { compositeLook } from '../_form/composite-styles.js'
import type { ItemValue } from '../_list/items.js'
import { withPopupLook } from '../_list/props.js'
import { ComboboxRoot } from './client.js'
import type { ComboboxProps } from './props.js'

export type * from './props.js'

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
