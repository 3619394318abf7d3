'use client'
import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import { fillIn, useLabel } from '../_element/labels.js'
import { ink } from '../_look/colors.js'
import { CROSS, Icon } from '../_look/icon.js'
import { keyOf, sizeText } from './files.js'
import type { RejectedFile } from './props.js'

const SHEET = 'M9 2H4.5a1 1 0 00-1 1v10a1 1 0 001 1h7a1 1 0 001-1V5.5zM9 2v3.5h3.5'

interface ChosenProps {
  readonly files: readonly File[]
  readonly disabled: boolean | undefined
  readonly onRemove: (file: File) => void
}

/** The files that are held, each with a button that removes it. */
export function ChosenFiles({ files, disabled, onRemove }: ChosenProps): ReactNode {
  const remove = useLabel('removeFile', 'Remove {name}')
  if (files.length === 0) return null
  return (
    <ul>
      {files.map((file) => (
        <li key={keyOf(file)}>
          <Icon path={SHEET} strokeWidth={1.3} />
          <span translate="no">{file.name}</span>
          <small dir="auto" suppressHydrationWarning>
            {sizeText(file.size)}
          </small>
          <button
            type="button"
            aria-label={fillIn(remove, { name: file.name })}
            disabled={disabled}
            onClick={() => onRemove(file)}
          >
            <Icon path={CROSS} />
          </button>
        </li>
      ))}
    </ul>
  )
}

const Message = /* @__PURE__ */ part('file-input-error', 'div', {
  tone: '$error',
  color: /* @__PURE__ */ ink('$tone$text'),
  fontSize: 'max($xs,.92em)',
})

interface RejectedProps {
  readonly rejected: readonly RejectedFile[]
  readonly maxSize: number | undefined
}

/** Says why some files of the last choice were not taken. */
export function RejectedFiles({ rejected, maxSize = 0 }: RejectedProps): ReactNode {
  const reasons = {
    type: useLabel('wrongFileType', '{name} is not of an accepted type.'),
    size: useLabel('fileTooLarge', '{name} is larger than {size}.'),
    count: useLabel('tooManyFiles', '{name} was left out: choose one file.'),
  }
  if (rejected.length === 0) return null
  return (
    <Message role="alert">
      {rejected.map(({ file, reason }, index) => (
        <div key={index}>
          {fillIn(reasons[reason], { name: file.name, size: sizeText(maxSize) })}
        </div>
      ))}
    </Message>
  )
}
