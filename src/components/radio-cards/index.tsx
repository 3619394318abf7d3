import type { ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { detailsOf, type ItemValue } from '../_list/items.js'
import type { SizeProp } from '../_look/props.js'
import { RadioGroupRoot } from '../radio-group/client.js'
import type { RadioGroupProps } from '../radio-group/props.js'
import { cardsLook } from './styles.js'

/** The props of `RadioCards`: those of `RadioGroup`, with `columns` in place of `orientation`. */
export interface RadioCardsProps<Value extends ItemValue = string, Given = never>
  extends Omit<RadioGroupProps<Value, Given>, 'orientation' | 'size'>, SizeProp<'RadioCards'> {
  /** How many cards stand side by side. Without it, as many as fit. */
  columns?: Responsive<number> | undefined
}

/** The type of `RadioCards`, and of what `styled` makes from it. */
export interface RadioCards<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<RadioCardsProps, Own> {
  <const Value extends ItemValue, const Given = never, const C = unknown>(
    props: GenericProps<RadioCardsProps<Value, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: RadioCards<NextOwn<this>, NextSystem<this>>
}

/** One choice among a few, each a card that holds a native radio, its label and its description. */
export const RadioCards = /* @__PURE__ */ part('radio-cards', RadioGroupRoot, cardsLook, {
  // The items are checked here, so that an error names this component.
  render: (Group, props) => (
    <Group {...props} items={detailsOf('RadioCards', props.items as never)} />
  ),
}) as unknown as RadioCards
