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
import { OF_POPUP } from '../_list/props.js'
import { ComboboxRoot } from './client.js'
import type { ComboboxProps } from './props.js'

export type * from './props.js'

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
export const Combobox = /* @__PURE__ */ part('combobox', ComboboxRoot, compositeLook, {
  passes: OF_POPUP,
}) as unknown as Combobox
