'use client'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { useField } from '../_form/field-context.js'
import { Icon } from '../_look/icon.js'
import { Input } from '../input/index.js'
import type { PasswordInputProps } from './props.js'

const EYE =
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6a2 2 0 100 4 2 2 0 000-4'
const STRIKE = 'M2.5 2.5l11 11'

/** The client half of `PasswordInput`. */
export function PasswordInputRoot(props: PasswordInputProps): ReactNode {
  const { visible, onVisibleChange, ref, ...rest } = props
  const input = useRef<HTMLInputElement>(null)
  const [wasShown, setShown] = useState(false)
  const isShown = visible ?? wasShown
  const change = (next: boolean): void => {
    setShown(next)
    onVisibleChange?.(next)
  }

  // A browser would remember a password that is sent as text, and suggest it in other fields.
  useEffect(() => {
    const form = input.current?.form
    if (!isShown || !form) return undefined
    const hide = (): void => change(false)
    for (const type of ['submit', 'reset']) form.addEventListener(type, hide)
    return () => ['submit', 'reset'].forEach((type) => form.removeEventListener(type, hide))
  })

  const show = useLabel('showPassword', 'Show password')
  const hide = useLabel('hidePassword', 'Hide password')
  const button = (
    <button
      type="button"
      data-reveal=""
      aria-label={isShown ? hide : show}
      disabled={useField(props).disabled}
      // The caret stays in the input, and a phone keeps its keyboard.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => change(!isShown)}
    >
      <Icon path={isShown ? EYE + STRIKE : EYE} strokeWidth={1.4} />
    </button>
  )
  return (
    <Input
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      {...rest}
      ref={useMergedRef(input, ref)}
      type={isShown ? 'text' : 'password'}
      end={button}
    />
  )
}
