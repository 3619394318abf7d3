import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { boxLook, placeholderLook } from '../_form/styles.js'
import type { ItemValue } from '../_list/items.js'
import { OF_POPUP } from '../_list/props.js'
import { MUTED } from '../_look/colors.js'
import { FORCED_COLORS } from '../_look/styles.js'
import { SelectRoot } from './client.js'
import type { SelectProps } from './props.js'

export type * from './props.js'

/** The type of `Select`, and of what `styled` makes from it. */
export interface Select<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<SelectProps, Own> {
  <
    const Value extends ItemValue,
    Multiple extends boolean = false,
    const Given = never,
    const C = unknown,
  >(
    props: GenericProps<SelectProps<Value, Multiple, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: Select<NextOwn<this>, NextSystem<this>>
}

/** A button that opens a list to choose from. The value's type is inferred from `items`. */
export const Select = /* @__PURE__ */ part(
  'select',
  SelectRoot,
  {
    ...boxLook,
    display: 'inline-flex',
    alignItems: 'center',
    gap: '.5em',
    width: 'auto',
    // In a row it keeps its text whole, unless it is given a width or is alone too wide.
    minWidth: 'auto',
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
    '& > svg': { flex: 'none', marginInlineEnd: '-.15em', color: MUTED },
    [FORCED_COLORS]: { '& > svg': { color: 'inherit' } },
  },
  { passes: OF_POPUP },
) as unknown as Select
