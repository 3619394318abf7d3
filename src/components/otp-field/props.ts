import type { BoxLookProps, ElementProps } from '../_form/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * Each box of an `OtpField` after the first, which has the field's own name.
     * @default 'Character {index} of {length}'
     */
    character?: string | undefined
  }
}

type Replaced = 'children' | 'type' | 'value' | 'defaultValue' | 'onChange' | 'maxLength'

/** The props of `OtpField`. `className`, `style` and `css` go to its row, the rest to its first box. */
export interface OtpFieldProps extends BoxLookProps<'Input'>, ElementProps<'input', Replaced> {
  /**
   * How many characters the code has.
   * @default 6
   */
  length?: number | undefined
  /**
   * Which characters it takes. Others are dropped, so that `123-456` can be pasted.
   * @default 'numeric'
   */
  characters?: 'numeric' | 'alpha' | 'alphanumeric' | undefined
  /** The code so far, when you hold it yourself. */
  value?: string | undefined
  /** The code at first, and after its form is reset. */
  defaultValue?: string | undefined
  /** Called with the code so far at each change. */
  onValueChange?: ((value: string) => void) | undefined
  /** Called with the code when its last character is typed, or all of it is pasted. */
  onValueComplete?: ((value: string) => void) | undefined
  /** Submits its form at that moment too. */
  autoSubmit?: boolean | undefined
  /** Hides the characters, as for a PIN. */
  mask?: boolean | undefined
}
