import type { ReactNode } from 'react'
import type { CheckedCss } from '../../style/types/check-css.js'
import type { StyleProps } from '../../style/types/component.js'
import type { Css } from '../../style/types/css.js'
import { part } from '../../style/part.js'
import type { ColorProp, SizeProp } from '../props.js'
import { checkSizes } from './check-look.js'
import { dimmed, outlineColors } from './control-look.js'
import type { ElementProps, FormProps } from './control-props.js'
import { SliderRoot } from './slider-root.js'

/** A number for one thumb, and an array of the same shape for several. */
type Reported<Value> = Value extends number ? number : { -readonly [Index in keyof Value]: number }

/** The props of `Slider`: a `div`'s, and these. */
export interface SliderProps<Value extends number | readonly number[] = number>
  extends
    Omit<FormProps, 'required'>,
    ColorProp,
    SizeProp,
    ElementProps<'div', 'children' | 'defaultValue' | 'onChange'> {
  /** The value, when you hold it yourself. An array has a thumb for each of its numbers. */
  value?: Value | undefined
  /** The value at first, and after its form is reset. Without it, `min`. */
  defaultValue?: Value | undefined
  /** Called with the new value as a thumb moves. */
  onValueChange?: ((value: NoInfer<Reported<Value>>) => void) | undefined
  /** Called with the value when a drag ends, or after a key. */
  onValueCommitted?: ((value: NoInfer<Reported<Value>>) => void) | undefined
  /** @default 0 */
  min?: number | undefined
  /** @default 100 */
  max?: number | undefined
  /** @default 1 */
  step?: number | undefined
  /**
   * What Page Up, or an arrow key with Shift, adds.
   * @default 10
   */
  largeStep?: number | undefined
  /** How screen readers say the value, such as `{ style: 'unit', unit: 'percent' }`. */
  format?: Intl.NumberFormatOptions | undefined
  /** The locale in which they say it. Without it, the browser's. */
  locale?: Intl.LocalesArgument
  /** A name for each thumb of a range, such as `['Lowest price', 'Highest price']`. */
  thumbLabels?: readonly string[] | undefined
}

/** A number, or with an array a range, chosen by dragging or with the arrow keys. */
export const Slider = /* @__PURE__ */ part(
  'slider',
  SliderRoot,
  {
    ...outlineColors(),
    boxSizing: 'border-box',
    width: '100%',
    minWidth: 0,
    // Base UI raises the active thumb, which should not then show through a sticky header.
    isolation: 'isolate',
    cursor: 'pointer',
    '&:has(:disabled)': dimmed,
    ...checkSizes,
  },
  { color: '$primary' },
) as <Value extends number | readonly number[] = number, const C extends CheckedCss<C> = Css>(
  props: SliderProps<Value> & StyleProps<C>,
) => ReactNode
