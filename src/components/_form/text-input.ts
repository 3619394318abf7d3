'use client'
import { createElement, type ChangeEvent, type ReactNode } from 'react'
import { useField, type ControlAttributes } from './field-context.js'

interface TextRootProps extends ControlAttributes {
  onChange?: (event: ChangeEvent<HTMLInputElement>) => void
  onValueChange?: (value: string) => void
}

function useTextControl(tag: string, { onValueChange, ...props }: TextRootProps): ReactNode {
  const change = (event: ChangeEvent<HTMLInputElement>): void => {
    props.onChange?.(event)
    onValueChange?.(event.target.value)
  }
  // With no handler at all, React should still warn of a `value` that cannot change.
  return createElement(tag, {
    ...useField(props),
    onChange: onValueChange ? change : props.onChange,
  })
}

/** The client half of `Input`. */
export const InputRoot = (props: TextRootProps): ReactNode => useTextControl('input', props)

/** The client half of `Textarea`. */
export const TextareaRoot = (props: TextRootProps): ReactNode => useTextControl('textarea', props)
