'use client'
import { useId, useLayoutEffect, useRef, type ChangeEvent, type ReactNode } from 'react'
import { useMergedRef } from '../_element/merged-ref.js'
import { CHECK, Icon, MINUS } from '../_look/icon.js'
import { joinIds, useField } from './field-context.js'
import type { ElementProps, RootProps } from './props.js'

/** The props that `Checkbox` and `Switch` share: a checkbox `input`'s, and these. */
export interface CheckProps extends ElementProps<'input', 'type'> {
  /** The label, beside the control. */
  children?: ReactNode
  /** A hint below the label, which screen readers read with it. */
  description?: ReactNode
  /** Called with the new state when the user changes it. */
  onCheckedChange?: ((checked: boolean) => void) | undefined
}

type CheckRootProps = RootProps<CheckProps> & { indeterminate?: boolean | undefined }

/** A native checkbox or radio inside its label. Styling goes to the label, the rest to the input. */
export function LabelledInput(
  props: CheckRootProps & { type: 'checkbox' | 'radio'; mark?: ReactNode },
): ReactNode {
  const { className, style, hidden, dir, 'data-size': size, children, description, ...more } = props
  const { mark, indeterminate = false, readOnly, onChange, onCheckedChange, ref, ...rest } = more
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  const hasLabel = children != null && children !== false

  useLayoutEffect(() => {
    input.current!.indeterminate = indeterminate
    // React leaves the attribute at its first value, to which a form's reset would return.
    if (rest.checked != null) input.current!.defaultChecked = rest.checked
  })

  const change = (event: ChangeEvent<HTMLInputElement>): void => {
    const { target } = event
    const { checked } = target
    // A click clears `indeterminate`, and takes no notice of `readonly`.
    target.indeterminate = indeterminate
    if (readOnly) {
      target.checked = !checked
      return
    }
    onChange?.(event)
    onCheckedChange?.(checked)
  }

  // The description lies in the label, to be clickable, but is no part of the name.
  const ownName = description && hasLabel && !rest['aria-label'] ? `${id}-label` : undefined
  return (
    <label
      className={className}
      style={style}
      hidden={hidden}
      dir={dir}
      data-size={size}
      data-box=""
    >
      <input
        aria-readonly={readOnly}
        {...rest}
        ref={useMergedRef(input, ref)}
        aria-labelledby={rest['aria-labelledby'] ?? ownName}
        aria-describedby={joinIds(!!description && `${id}-description`, rest['aria-describedby'])}
        onChange={change}
      />
      {mark}
      {hasLabel && <span id={ownName}>{children}</span>}
      {!!description && <small id={`${id}-description`}>{description}</small>}
    </label>
  )
}

/** The client half of `Checkbox`. */
export function CheckboxRoot(props: CheckRootProps): ReactNode {
  const mark = <Icon path={props.indeterminate ? MINUS : CHECK} strokeWidth={2} />
  return <LabelledInput {...useField(props, !!props.children)} type="checkbox" mark={mark} />
}

/** The client half of `Switch`. */
export function SwitchRoot(props: CheckRootProps): ReactNode {
  return <LabelledInput role="switch" {...useField(props, !!props.children)} type="checkbox" />
}
