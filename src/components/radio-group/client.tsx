'use client'
import { useId, useRef, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { LabelledInput } from '../_form/check-input.js'
import { checkInput, checkLook, SIDE } from '../_form/check-styles.js'
import { useField } from '../_form/field-context.js'
import { useFormEvent } from '../_form/form-value.js'
import { delegateFocus, whenLeaving } from '../_form/group-focus.js'
import type { RootProps } from '../_form/props.js'
import { detailsOf, type ItemValue } from '../_list/items.js'
import type { RadioGroupProps } from './props.js'

const Radio = /* @__PURE__ */ part('radio', LabelledInput, {
  ...checkLook,
  '& > input': {
    ...checkInput,
    padding: `calc(${SIDE}*.22)`,
    borderRadius: '50%',
    '&:checked::before': { content: '""', borderRadius: '50%', backgroundColor: '$tone$on' },
  },
})

/** The client half of `RadioGroup`. */
export function RadioGroupRoot(props: RootProps<RadioGroupProps<ItemValue>>): ReactNode {
  const { items, value, defaultValue, onValueChange, onChange, ...more } = useField(props)
  const { name, form, required, disabled, orientation, onBlur, ref, ...rest } = more
  const first = useRef<HTMLInputElement>(null)

  // Radios need a name to be a group, but a form should submit only one that was given.
  const ownName = useId()
  useFormEvent(first, 'formdata', ({ formData }) => formData.delete(ownName))

  return (
    <div
      role="radiogroup"
      aria-required={required}
      aria-disabled={disabled}
      aria-orientation={orientation}
      {...rest}
      ref={useMergedRef<HTMLDivElement>(delegateFocus, ref)}
      onBlur={whenLeaving(onBlur)}
    >
      {detailsOf('RadioGroup', items).map((item, index) => (
        <Radio
          key={item.value}
          ref={index === 0 ? first : undefined}
          type="radio"
          name={name ?? ownName}
          form={form}
          value={item.value}
          required={required}
          disabled={disabled || item.disabled}
          description={item.description}
          {...(value === undefined
            ? { defaultChecked: item.value === defaultValue }
            : { checked: item.value === value })}
          onChange={(event) => {
            onChange?.(event)
            onValueChange?.(item.value)
          }}
        >
          {item.label}
        </Radio>
      ))}
    </div>
  )
}
