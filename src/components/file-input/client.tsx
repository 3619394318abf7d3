'use client'
import { useId, useLayoutEffect, useRef, useState } from 'react'
import type { ChangeEvent, DragEvent, ReactNode } from 'react'
import { useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { joinIds, useField } from '../_form/field-context.js'
import { useFormEvent, useFormValue, type ValueProps } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { Icon } from '../_look/icon.js'
import { admit, areSame, fill } from './files.js'
import { ChosenFiles, RejectedFiles } from './parts.js'
import type { FileInputProps, RejectedFile } from './props.js'

const UPLOAD = 'M8 10V2.5M5 5.5l3-3 3 3M2.5 10v2.5a1 1 0 001 1h9a1 1 0 001-1V10'

/** The client half of `FileInput`. The native input lies unseen over the zone, and has the files. */
export function FileInputRoot(props: RootProps<FileInputProps>): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<File[] | null>, null)
  const files = value ?? []
  const { box, rest } = splitProps(useField(props), [])
  const { children, description, maxSize, onReject, ref, ...attributes } = rest
  const [rejected, setRejected] = useState<RejectedFile[]>([])
  const [isDraggedOver, setDraggedOver] = useState(false)
  const id = useId()
  const chooseOne = useLabel('chooseFile', 'Choose a file or drop it here')
  const chooseSeveral = useLabel('chooseFiles', 'Choose files or drop them here')

  // The browser empties the input after this event, so the render that fills it again must wait.
  useFormEvent(input, 'reset', () => void setTimeout(() => setRejected([])))

  // A drop or a removal fires the input's own events, since forms and form libraries listen there.
  const pending = useRef<ReturnType<typeof admit>>(null)
  const announce = (outcome: ReturnType<typeof admit>): void => {
    pending.current = outcome
    fill(input.current!, outcome.files)
    for (const type of ['input', 'change']) {
      input.current!.dispatchEvent(new Event(type, { bubbles: true }))
    }
    pending.current = null
  }

  const isLive = useRef(false)
  useLayoutEffect(() => {
    // The user may have chosen files in a server's HTML, before any script could hear of it.
    const early = isLive.current ? [] : [...(input.current!.files ?? [])]
    isLive.current = true
    if (early.length > 0) announce(admit(files, early, props))
    else fill(input.current!, files)
  })

  const onChange = (event: ChangeEvent<HTMLInputElement>): void => {
    const outcome = pending.current ?? admit(files, [...(event.target.files ?? [])], props)
    fill(event.target, outcome.files)
    setRejected(outcome.rejected)
    if (outcome.rejected.length > 0) onReject?.(outcome.rejected)
    if (areSame(files, outcome.files)) return
    // First, since a spread `field` of react-hook-form would take this event for the value.
    props.onChange?.(event)
    change(outcome.files)
  }

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return
    // Left to the browser, a drop would pass by `accept`, or open the file in place of the page.
    event.preventDefault()
    const isOff = input.current!.matches(':disabled')
    if (isOff) event.dataTransfer.dropEffect = 'none'
    setDraggedOver(!isOff && event.type === 'dragover')
    if (!isOff && event.type === 'drop')
      announce(admit(files, [...event.dataTransfer.files], props))
  }

  const remove = (file: File): void => {
    input.current!.focus()
    announce({ files: files.filter((each) => each !== file), rejected: [] })
  }

  const isNamed = attributes['aria-label'] ?? attributes['aria-labelledby']
  return (
    <div {...box} data-box="" aria-disabled={attributes.disabled || undefined}>
      <div
        data-zone=""
        data-dragging={isDraggedOver ? '' : undefined}
        onDragOver={onDrag}
        onDragLeave={onDrag}
        onDrop={onDrag}
      >
        <input
          aria-labelledby={isNamed || attributes.id ? undefined : `${id}-prompt`}
          {...attributes}
          aria-describedby={joinIds(!!description && `${id}-hint`, attributes['aria-describedby'])}
          ref={useMergedRef(input, ref)}
          type="file"
          onChange={onChange}
        />
        <Icon path={UPLOAD} strokeWidth={1.3} />
        <span id={`${id}-prompt`}>{children ?? (props.multiple ? chooseSeveral : chooseOne)}</span>
        {!!description && <small id={`${id}-hint`}>{description}</small>}
      </div>
      <RejectedFiles rejected={rejected} maxSize={maxSize} />
      <ChosenFiles files={files} disabled={attributes.disabled} onRemove={remove} />
    </div>
  )
}
