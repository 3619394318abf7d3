import type { BoxLookProps, ElementProps } from '../_form/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * What a screen reader calls a `NumberField`.
     * @default 'Number field'
     */
    numberField?: string | undefined
    /**
     * Its minus button.
     * @default 'Decrease'
     */
    decrease?: string | undefined
    /**
     * Its plus button.
     * @default 'Increase'
     */
    increase?: string | undefined
  }
}

type Replaced = 'children' | 'type' | 'value' | 'defaultValue' | 'onChange' | 'min' | 'max' | 'step'

/** The props of `NumberField`. `className`, `style` and `css` go to its box, the rest to its input. */
export interface NumberFieldProps
  extends BoxLookProps<'NumberField'>, ElementProps<'input', Replaced> {
  /** The number, when you hold it yourself: `null` while the field is empty. */
  value?: number | null | undefined
  /** The number at first, and after its form is reset. */
  defaultValue?: number | null | undefined
  /** Called with the new number, or `null` when the field is emptied. */
  onValueChange?: ((value: number | null) => void) | undefined
  min?: number | undefined
  max?: number | undefined
  /**
   * What an arrow key or a button adds. A form refuses a number between steps, unless it is `any`.
   * @default 1
   */
  step?: number | 'any' | undefined
  /**
   * What an arrow key adds with Shift.
   * @default 10
   */
  largeStep?: number | undefined
  /** How the number is shown, such as `{ style: 'currency', currency: 'EUR' }`. */
  format?: Intl.NumberFormatOptions | undefined
  /** The locale in which it is shown and read. Without it, the browser's. */
  locale?: Intl.LocalesArgument
  /**
   * The name of the minus button.
   * @default 'Decrease'
   */
  decrementLabel?: string | undefined
  /**
   * The name of the plus button.
   * @default 'Increase'
   */
  incrementLabel?: string | undefined
}
