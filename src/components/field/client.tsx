'use client'
import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ComponentPropsWithRef,
  type ReactNode,
} from 'react'
import { part } from '../../style/part.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { FieldContext, joinIds } from '../_form/field-context.js'
import { ink, MUTED } from '../_look/colors.js'

export interface FieldRootProps {
  /** Names the control. A `Checkbox` or `Switch` with text of its own needs none. */
  label?: ReactNode
  /** A hint below the control, which screen readers read with it. */
  description?: ReactNode
  /** What is wrong. While it is given, the control is marked invalid. */
  error?: ReactNode
  /** Makes the control required, and marks the label. */
  required?: boolean | undefined
  /** Disables the control. */
  disabled?: boolean | undefined
}

const Label = /* @__PURE__ */ part('field-label', 'label', {
  width: 'fit-content',
  margin: 0,
  fontWeight: '$medium',
  // The control itself tells a screen reader that it is required, so the mark has no name.
  '&[data-required]::after': {
    content: '"*" / ""',
    marginInlineStart: '.25em',
    color: ink(MUTED),
  },
})

const Description = /* @__PURE__ */ part('field-description', 'div', {
  color: ink(MUTED),
  fontSize: 'max($xs,.92em)',
})

const Message = /* @__PURE__ */ part('field-error', 'div', {
  tone: '$error',
  color: ink('$tone$text'),
  fontSize: 'max($xs,.92em)',
})

const FOREIGN = ':is(input,select,textarea)[id]:not([aria-hidden],[type=hidden],label *)'

/** The client half of `Field`. */
export function FieldRoot(props: FieldRootProps & ComponentPropsWithRef<'div'>): ReactNode {
  const { label, description, error, required, disabled, children, ref, ...rest } = props
  const id = useId()
  const labelId = label ? `${id}-label` : undefined
  const describedBy = joinIds(!!error && `${id}-error`, !!description && `${id}-description`)
  const invalid = error ? true : undefined
  const attributes = useMemo(
    () => ({
      id,
      required,
      disabled,
      'aria-labelledby': labelId,
      'aria-describedby': describedBy,
      'aria-invalid': invalid,
    }),
    [id, required, disabled, labelId, describedBy, invalid],
  )

  // The control may have an id of its own, be a group, which `for` cannot name, or be several
  // checkboxes with a label each. Only the DOM can tell, and any render may change it.
  const root = useRef<HTMLDivElement>(null)
  const [htmlFor, setHtmlFor] = useState<string | undefined>(id)
  const [isGroup, setIsGroup] = useState(false)
  useLayoutEffect(() => {
    const control =
      root.current!.querySelector(`[aria-labelledby="${labelId}"]`) ??
      root.current!.querySelector(FOREIGN)
    setHtmlFor(control && 'labels' in control ? control.id : undefined)
    setIsGroup(!control && !!labelId)
  }, [labelId, children])

  return (
    <div
      {...(isGroup && { role: 'group', 'aria-labelledby': labelId })}
      data-disabled={disabled ? '' : undefined}
      data-invalid={invalid && ''}
      {...rest}
      ref={useMergedRef(root, ref)}
    >
      {labelId && (
        <Label id={labelId} htmlFor={htmlFor} data-required={required ? '' : undefined}>
          {label}
        </Label>
      )}
      <FieldContext value={attributes}>{children}</FieldContext>
      {invalid && (
        <Message id={`${id}-error`} role="alert">
          {error}
        </Message>
      )}
      {!!description && <Description id={`${id}-description`}>{description}</Description>}
    </div>
  )
}
