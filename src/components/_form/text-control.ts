import type { ChangeEvent, ComponentPropsWithRef } from 'react'
import { useField, type ControlAttributes } from './field-context.js'

interface ChangeProps {
  onChange?(event: ChangeEvent<HTMLInputElement & HTMLTextAreaElement>): void
  onValueChange?: ((value: string) => void) | undefined
}

export type TextControlProps<Tag extends 'input' | 'textarea'> = ComponentPropsWithRef<Tag> &
  Pick<ChangeProps, 'onValueChange'>

/** The attributes of a native text control, from its props and the `Field` around it. */
export function useTextControl<Props extends ControlAttributes & ChangeProps>(
  props: Props,
): Omit<Props, 'onValueChange'> {
  const { onValueChange, ...attributes } = useField(props)
  const onChange: ChangeProps['onChange'] = (event) => {
    props.onChange?.(event)
    onValueChange?.(event.target.value)
  }
  // With no handler at all, React should still warn of a `value` that cannot change.
  return onValueChange ? { ...attributes, onChange } : attributes
}
