import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { checkSizes } from '../_form/check-styles.js'
import type { ItemValue } from '../_list/items.js'
import { RadioGroupRoot } from './client.js'
import type { RadioGroupProps } from './props.js'

export type * from './props.js'

/** The type of `RadioGroup`, and of what `styled` makes from it. */
export interface RadioGroup<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<RadioGroupProps, Own> {
  <const Value extends ItemValue, const Given = never, const C = unknown>(
    props: GenericProps<RadioGroupProps<Value, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: RadioGroup<NextOwn<this>, NextSystem<this>>
}

/** One choice among a few, as native radios. The value's type is inferred from `items`. */
export const RadioGroup = /* @__PURE__ */ part('radio-group', RadioGroupRoot, {
  tone: '$primary',
  display: 'flex',
  flexDirection: 'column',
  gap: '$2 $5',
  minWidth: 0,
  '&[aria-orientation=horizontal]': { flexFlow: 'row wrap' },
  ...checkSizes,
}) as unknown as RadioGroup
