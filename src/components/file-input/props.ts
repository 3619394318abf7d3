import type { ReactNode } from 'react'
import type { BoxLookProps, ElementProps } from '../_form/props.js'

declare module '../../theme/labels.js' {
  interface Labels {
    /**
     * The text of a `FileInput`.
     * @default 'Choose a file or drop it here'
     */
    chooseFile?: string | undefined
    /**
     * The same, with `multiple`.
     * @default 'Choose files or drop them here'
     */
    chooseFiles?: string | undefined
    /**
     * The cross beside a chosen file.
     * @default 'Remove {name}'
     */
    removeFile?: string | undefined
    /**
     * Said of a file that `accept` does not allow.
     * @default '{name} is not of an accepted type.'
     */
    wrongFileType?: string | undefined
    /**
     * Said of a file over `maxSize`.
     * @default '{name} is larger than {size}.'
     */
    fileTooLarge?: string | undefined
    /**
     * Said of each further file that is dropped where one is asked for.
     * @default '{name} was left out: choose one file.'
     */
    tooManyFiles?: string | undefined
  }
}

/** A file that a `FileInput` did not take, and why. */
export interface RejectedFile {
  readonly file: File
  readonly reason: 'type' | 'size' | 'count'
}

type Replaced = 'type' | 'value' | 'defaultValue' | 'placeholder' | 'readOnly'

/** The props of `FileInput`. `className`, `style` and `css` go to its box, the rest to its input. */
export interface FileInputProps extends BoxLookProps<'FileInput'>, ElementProps<'input', Replaced> {
  /** Replaces the text that asks for a file. */
  children?: ReactNode
  /** A hint below that text, such as `'PDF, up to 5 MB'`. */
  description?: ReactNode
  /** The files, when you hold them yourself. It is an array without `multiple` too. */
  value?: readonly File[] | undefined
  /** The files at first, and after its form is reset. */
  defaultValue?: readonly File[] | undefined
  /** Called with all the files when one is chosen, dropped or removed. */
  onValueChange?: ((files: File[]) => void) | undefined
  /** The greatest size of one file, in bytes. */
  maxSize?: number | undefined
  /** Called with the files that were not taken. It tells the user why by itself. */
  onReject?: ((rejected: RejectedFile[]) => void) | undefined
}
