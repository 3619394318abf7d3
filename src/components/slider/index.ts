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
import { outlineColors } from '../_form/styles.js'
import { dimmed } from '../_look/styles.js'
import { SliderRoot } from './client.js'
import type { SliderProps } from './props.js'

export type * from './props.js'

/** The type of `Slider`, and of what `styled` makes from it. */
export interface Slider<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<SliderProps, Own> {
  <Value extends number | readonly number[] = number, const C = unknown>(
    props: GenericProps<SliderProps<Value>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: Slider<NextOwn<this>, NextSystem<this>>
}

/** A number, or with an array a range, chosen by dragging or with the arrow keys. */
export const Slider = /* @__PURE__ */ part('slider', SliderRoot, {
  tone: '$primary',
  boxSizing: 'border-box',
  width: '100%',
  minWidth: 0,
  // Base UI raises the active thumb, which should not then show through a sticky header.
  isolation: 'isolate',
  cursor: 'pointer',
  ...outlineColors,
  '&:where([data-orientation=vertical])': { flex: 'none', width: 'fit-content', height: '10rem' },
  '&:has(:disabled)': dimmed,
  ...checkSizes,
}) as unknown as Slider
