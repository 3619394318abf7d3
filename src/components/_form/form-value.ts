import { useEffect, useRef, useState, type RefObject } from 'react'

type InputRef = RefObject<HTMLInputElement | null>

/** Listens to the form that `input` belongs to, after React's own handlers have had their say. */
export function useFormEvent<Type extends 'reset' | 'formdata'>(
  input: InputRef,
  type: Type,
  handle: (event: HTMLElementEventMap[Type]) => void,
): void {
  // At every render, since the input may arrive with later items. A layout effect would be
  // undone just when React resets a form, in the middle of the commit that ends its action.
  useEffect(() => {
    const root = input.current?.getRootNode()
    const listener = (event: Event): void => {
      if (event.target === input.current?.form && !event.defaultPrevented) {
        handle(event as HTMLElementEventMap[Type])
      }
    }
    root?.addEventListener(type, listener)
    return () => root?.removeEventListener(type, listener)
  })
}

export interface ValueProps<Value> {
  value?: Value | undefined
  defaultValue?: Value | undefined
  onValueChange?: ((value: Value) => void) | undefined
}

/**
 * A value that behaves as a native input's does, which Base UI's does not: uncontrolled, it is
 * `defaultValue` until the user changes it and again after a reset. Attach the ref to an input.
 */
export function useFormValue<Value>(
  { value, defaultValue, onValueChange }: ValueProps<Value>,
  empty: Value,
): [value: Value, change: (value: Value) => void, input: InputRef] {
  const input = useRef<HTMLInputElement>(null)
  const [changed, setChanged] = useState<Value>()
  useFormEvent(input, 'reset', () => setChanged(undefined))
  // Form libraries start from `undefined` and go back to it: no old choice may then return.
  if (value !== undefined && changed !== undefined) setChanged(undefined)
  const change = (next: Value): void => {
    if (value === undefined) setChanged(next)
    onValueChange?.(next)
  }
  const current = [value, changed, defaultValue].find((each) => each !== undefined)
  return [current === undefined ? empty : current, change, input]
}
