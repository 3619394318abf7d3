import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { compositeLook } from '../_form/composite-styles.js'
import type { ItemValue } from '../_list/items.js'
import { withPopupLook } from '../_list/props.js'
import { ComboboxRoot } from './client.js'
import type { ComboboxProps } from './props.js'

export type * from './props.js'

const Box = /* @__PURE__ */ part('combobox', ComboboxRoot, /* @__PURE__ */ compositeLook({}), {
  color: '$primary',
})

/** The type of `Combobox`, and of what `styled` makes from it. */
export interface Combobox<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<ComboboxProps, Own> {
  <
    const Value extends ItemValue,
    Multiple extends boolean = false,
    const Given = never,
    const C = unknown,
  >(
    props: GenericProps<ComboboxProps<Value, Multiple, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: Combobox<NextOwn<this>, NextSystem<this>>
}

/** A list to choose from, narrowed by typing. The value's type is inferred from `items`. */
export const Combobox = /* @__PURE__ */ withPopupLook(Box) as unknown as Combobox
