import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { FileInputRoot } from './client.js'
import type { FileInputProps } from './props.js'
import { fileInputLook } from './styles.js'

export type * from './props.js'

/** Files, chosen or dropped, and listed so that each can be removed. A form submits them. */
export const FileInput = /* @__PURE__ */ part(
  'file-input',
  FileInputRoot,
  fileInputLook,
) as CssComponent<FileInputProps>
