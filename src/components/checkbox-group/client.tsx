'use client'
import type { ReactNode } from 'react'
import { useMergedRef } from '../_element/merged-ref.js'
import { FieldContext, NO_FIELD, useField } from '../_form/field-context.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import { delegateFocus, whenLeaving } from '../_form/group-focus.js'
import { splitProps } from '../_form/split-props.js'
import { detailsOf, listOf, type Chosen, type ItemValue } from '../_list/items.js'
import { Checkbox } from '../checkbox/index.js'
import type { CheckboxGroupProps } from './props.js'

const OF_EACH = ['name', 'form', 'color', 'size', 'aria-invalid'] as const

/** The client half of `CheckboxGroup`. */
export function CheckboxGroupRoot(props: CheckboxGroupProps<ItemValue>): ReactNode {
  const [value, change, first] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root: ofEach, rest } = splitProps(useField(props), OF_EACH)
  const { items: given, required, disabled, orientation, onBlur, ref, ...attributes } = rest
  const items = detailsOf('CheckboxGroup', given)
  const values = items.map((item) => item.value)
  const checked = new Set(listOf(value))
  const isMissing = required && !values.some((each) => checked.has(each))

  // A value that no item has is kept, since a search may be hiding its item.
  const set = (toggled: ItemValue, isOn: boolean): void =>
    change([
      ...[...checked].filter((each) => !values.includes(each)),
      ...values.filter((each) => (each === toggled ? isOn : checked.has(each))),
    ])

  return (
    <div
      role="group"
      aria-invalid={ofEach['aria-invalid']}
      data-orientation={orientation}
      {...box}
      {...attributes}
      ref={useMergedRef<HTMLDivElement>(delegateFocus, ref)}
      onBlur={whenLeaving(onBlur)}
    >
      <FieldContext value={NO_FIELD}>
        {items.map((item, index) => (
          <Checkbox
            key={item.value}
            {...ofEach}
            ref={index === 0 ? first : undefined}
            value={item.value}
            description={item.description}
            required={isMissing}
            disabled={disabled || item.disabled}
            checked={checked.has(item.value)}
            onCheckedChange={(isOn) => set(item.value, isOn)}
          >
            {item.label}
          </Checkbox>
        ))}
      </FieldContext>
    </div>
  )
}
