import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import type { ItemValue } from '../_list/items.js'
import { CheckboxGroupRoot } from './client.js'
import type { CheckboxGroupProps } from './props.js'

export type * from './props.js'

/** The type of `CheckboxGroup`, and of what `styled` makes from it. */
export interface CheckboxGroup<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<CheckboxGroupProps, Own> {
  <const Value extends ItemValue, const Given = never, const C = unknown>(
    props: GenericProps<CheckboxGroupProps<Value, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: CheckboxGroup<NextOwn<this>, NextSystem<this>>
}

/** Any number of choices among a few, as native checkboxes. The value is an array of the items'. */
export const CheckboxGroup = /* @__PURE__ */ part(
  'checkbox-group',
  CheckboxGroupRoot,
  {
    display: 'flex',
    flexDirection: 'column',
    minWidth: 0,
    '&[data-orientation=horizontal]': { flexFlow: 'row wrap' },
    variants: { size: { sm: { gap: '$2 $4' }, md: { gap: '$2 $5' }, lg: { gap: '$2 $6' } } },
    defaultVariants: { size: 'md' },
  },
  { passes: ['color', 'size'] },
) as unknown as CheckboxGroup
