'use client'
import { useId, type MouseEvent, type ReactNode } from 'react'
import { FieldContext, joinIds, NO_FIELD } from '../_form/field-context.js'
import type { RootProps } from '../_form/props.js'
import { useTextControl } from '../_form/text-control.js'
import type { InputProps } from './props.js'

/** A press on the box, its icon or its text goes to the input, as it would in a plain one. */
function focusInput(event: MouseEvent<HTMLElement>): void {
  const box = event.currentTarget
  const pressed = (event.target as Element).closest('[data-box],a,button,input,select,[tabindex]')
  if (pressed !== box) return
  event.preventDefault()
  box.querySelector<HTMLElement>(':scope > input')!.focus()
}

/** The client half of `Input`. */
export function InputRoot(props: RootProps<InputProps>): ReactNode {
  const { start, end, ...attributes } = useTextControl(props)
  const id = useId()
  // The props decide, not their values: a button that comes and goes must not remount the input.
  if (!('start' in props || 'end' in props)) return <input {...attributes} />

  const { className, style, hidden, dir, ...more } = attributes
  const { 'data-size': size, 'data-variant': variant, ...input } = more
  const beside = (side: string, content: ReactNode): ReactNode =>
    (!!content || content === 0) && (
      <span id={id + side}>
        <FieldContext value={NO_FIELD}>{content}</FieldContext>
      </span>
    )
  return (
    <span
      {...{ className, style, hidden, dir }}
      role="presentation"
      data-size={size}
      data-variant={variant}
      data-box=""
      onMouseDown={focusInput}
    >
      {beside('start', start)}
      <input
        {...input}
        // Text such as a unit is part of what the value means.
        aria-describedby={joinIds(
          !!start && typeof start === 'string' && `${id}start`,
          !!end && typeof end === 'string' && `${id}end`,
          input['aria-describedby'],
        )}
      />
      {beside('end', end)}
    </span>
  )
}
