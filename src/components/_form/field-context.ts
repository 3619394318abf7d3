'use client'
import { createContext, useContext, type AriaAttributes } from 'react'

/** What a `Field` tells its control, as the attributes that the control should have. */
export interface ControlAttributes extends Pick<
  AriaAttributes,
  'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'
> {
  id?: string | undefined
  required?: boolean | undefined
  disabled?: boolean | undefined
}

/** For what lies inside a field, and is not its control. */
export const NO_FIELD: ControlAttributes = {}

export const FieldContext = /* @__PURE__ */ createContext(NO_FIELD)

export const joinIds = (...ids: (string | false | undefined)[]): string | undefined =>
  ids.filter(Boolean).join(' ') || undefined

/** A control's props, completed by the `Field` around it. One with a label of its own keeps it. */
export function useField<Props extends ControlAttributes>(props: Props, isLabelled = false): Props {
  const field = useContext(FieldContext)
  return {
    ...props,
    id: props.id ?? (isLabelled ? undefined : field.id),
    required: props.required ?? field.required,
    disabled: props.disabled || field.disabled,
    'aria-invalid': props['aria-invalid'] ?? field['aria-invalid'],
    'aria-describedby': joinIds(field['aria-describedby'], props['aria-describedby']),
    'aria-labelledby':
      props['aria-labelledby'] ??
      (isLabelled || props['aria-label'] ? undefined : field['aria-labelledby']),
  }
}
