import type { ElementProps, FormProps } from '../_form/props.js'
import type { ColorProp, SizeProp } from '../_look/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The value of the first thumb of a `Slider` that has two.
     * @default '{value} start range'
     */
    rangeStart?: string | undefined
    /**
     * The value of the second.
     * @default '{value} end range'
     */
    rangeEnd?: string | undefined
  }
}

/** A number for one thumb, and an array of the same shape for several. */
type Reported<Value> = Value extends number ? number : { -readonly [Index in keyof Value]: number }

/** The props of `Slider`: a `div`'s, and these. */
export interface SliderProps<Value extends number | readonly number[] = number>
  extends
    Omit<FormProps, 'required'>,
    ColorProp,
    SizeProp<'Slider'>,
    ElementProps<'div', 'children' | 'defaultValue' | 'onChange'> {
  /** The value, when you hold it yourself. An array has a thumb for each of its numbers. */
  value?: Value | undefined
  /** The value at first, and after its form is reset. Without it, `min`. */
  defaultValue?: Value | undefined
  /** Called with the new value as a thumb moves. */
  onValueChange?: ((value: NoInfer<Reported<Value>>) => void) | undefined
  /** Called with the value when a drag ends, or after a key. */
  onValueCommitted?: ((value: NoInfer<Reported<Value>>) => void) | undefined
  /**
   * A `vertical` one rises from its minimum, and is 10rem tall unless `css` says otherwise.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical' | undefined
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
