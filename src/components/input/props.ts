import type { ReactNode } from 'react'
import type { BoxLookProps, ElementProps } from '../_form/props.js'

/** The props of `Input`: an `input`'s, and these. */
export interface InputProps extends BoxLookProps<'Input'>, ElementProps<'input', 'children'> {
  /** Called with the text at each change. */
  onValueChange?: ((value: string) => void) | undefined
  /**
   * An icon, text or a small button before the text. With this prop or `end`, even an empty one,
   * the input lies in a box, which takes `className`, `style` and `css`.
   */
  start?: ReactNode
  /** The same, after the text. */
  end?: ReactNode
}
