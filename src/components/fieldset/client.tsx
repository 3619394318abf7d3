'use client'
import { useId, type ComponentPropsWithRef, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import { enclosed } from '../_element/text.js'
import { joinIds } from '../_form/field-context.js'
import { ink } from '../_look/colors.js'

export interface FieldsetRootProps {
  /** Names the group. */
  legend?: ReactNode
  /** A hint below the legend, which screen readers read with it. */
  description?: ReactNode
  /** What is wrong with the group as a whole. It marks no control: a `Field` does that. */
  error?: ReactNode
}

const Message = /* @__PURE__ */ part('fieldset-error', 'div', {
  tone: '$error',
  color: /* @__PURE__ */ ink('$tone$text'),
})

/** The client half of `Fieldset`. */
export function FieldsetRoot(
  props: FieldsetRootProps & ComponentPropsWithRef<'fieldset'>,
): ReactNode {
  const { legend, description, error, children, ...rest } = props
  const id = useId()
  const describedBy = joinIds(
    !!error && `${id}-error`,
    !!description && `${id}-description`,
    rest['aria-describedby'],
  )
  return (
    <fieldset
      aria-labelledby={legend && !rest['aria-label'] ? `${id}-legend` : undefined}
      {...rest}
      aria-describedby={describedBy}
    >
      {!!legend && (
        <legend>
          <span id={`${id}-legend`}>{legend}</span>
        </legend>
      )}
      {!!description && (
        <div id={`${id}-description`} data-note="description">
          {description}
        </div>
      )}
      {enclosed(children)}
      {!!error && (
        <Message id={`${id}-error`} role="alert" data-note="error">
          {error}
        </Message>
      )}
    </fieldset>
  )
}
