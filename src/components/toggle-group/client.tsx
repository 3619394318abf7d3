'use client'
import { Toggle } from '@base-ui/react/toggle'
import { ToggleGroup as Base } from '@base-ui/react/toggle-group'
import type { ReactNode } from 'react'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { useField } from '../_form/field-context.js'
import { useFieldset } from '../_form/fieldset.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import { delegateFocus, whenLeaving } from '../_form/group-focus.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { detailsOf, listOf, type Chosen, type ItemValue } from '../_list/items.js'
import type { ToggleGroupProps } from './props.js'

type Props = RootProps<ToggleGroupProps<ItemValue, boolean>>

// Base UI takes only strings, and not the empty one.
const keyOf = (value: ItemValue): string => JSON.stringify(value)

function DirectedToggleGroup(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root, rest } = splitProps(useFieldset(useField(props), input), [
    'multiple',
    'disabled',
  ])
  const { items: given, name, form, required, onBlur, ref, ...attributes } = rest
  const items = detailsOf('ToggleGroup', given)
  const valuesAmong = (keys: string[]): ItemValue[] =>
    items.map((item) => item.value).filter((each) => keys.includes(keyOf(each)))
  const pressed = valuesAmong(listOf(value).map(keyOf))

  const press = (keys: string[]): void => {
    const next = valuesAmong(keys)
    if (root.multiple) change(next)
    else if (next.length > 0) change(next[0]!)
  }

  return (
    <Base
      {...box}
      {...root}
      {...attributes}
      ref={useDirectionRef(useMergedRef<HTMLDivElement>(delegateFocus, ref))}
      value={pressed.map(keyOf)}
      onValueChange={press}
      onBlur={whenLeaving(onBlur)}
    >
      {items.map((item) => (
        <Toggle
          key={item.value}
          value={keyOf(item.value)}
          disabled={item.disabled}
          aria-label={item['aria-label']}
        >
          {item.label}
        </Toggle>
      ))}
      {name &&
        pressed.map((each) => (
          <input
            key={each}
            type="hidden"
            {...{ name, form }}
            value={each}
            disabled={root.disabled}
          />
        ))}
      {/* A form validates no hidden input, so this unseen one stands in for the group. */}
      <input
        ref={input}
        aria-hidden
        tabIndex={-1}
        autoComplete="off"
        form={form}
        required={required}
        disabled={root.disabled}
        value={pressed.length > 0 ? 'on' : ''}
        onChange={() => {}}
        onFocus={({ currentTarget }) => currentTarget.parentElement!.focus()}
      />
    </Base>
  )
}

/** The client half of `ToggleGroup`. */
export const ToggleGroupRoot = (props: Props): ReactNode => (
  <AutoDirection>
    <DirectedToggleGroup {...props} />
  </AutoDirection>
)
