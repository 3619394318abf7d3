import type { InputProps } from '../input/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The button of a `PasswordInput`.
     * @default 'Show password'
     */
    showPassword?: string | undefined
    /**
     * The same, while the password shows.
     * @default 'Hide password'
     */
    hidePassword?: string | undefined
  }
}

/** The props of `PasswordInput`: those of `Input`, less `type` and `end`, and these. */
export interface PasswordInputProps extends Omit<InputProps, 'type' | 'end'> {
  /** Whether the password shows, when you hold that yourself. */
  visible?: boolean | undefined
  /** Called when it asks to show or hide, as it does when its form is submitted or reset. */
  onVisibleChange?: ((visible: boolean) => void) | undefined
}
