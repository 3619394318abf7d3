'use client'
import { NumberField as Base } from '@base-ui/react/number-field'
import { useRef, type ReactNode } from 'react'
import { useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { useField } from '../_form/field-context.js'
import { useFieldset } from '../_form/fieldset.js'
import { useFormEvent, useFormValue } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { Icon, MINUS, PLUS } from '../_look/icon.js'
import type { NumberFieldProps } from './props.js'

const OF_ROOT = [
  'id',
  'name',
  'form',
  'required',
  'disabled',
  'readOnly',
  'min',
  'max',
  'step',
  'largeStep',
  'format',
  'locale',
] as const

/** The client half of `NumberField`. */
export function NumberFieldRoot(props: RootProps<NumberFieldProps>): ReactNode {
  const [value, change, hidden] = useFormValue(props, null)
  const { box, root, rest } = splitProps(useFieldset(useField(props), hidden), OF_ROOT)
  const decrease = useLabel('decrease', 'Decrease')
  const increase = useLabel('increase', 'Increase')
  const { decrementLabel = decrease, incrementLabel = increase, ref, ...attributes } = rest
  const input = useRef<HTMLInputElement>(null)
  const isResetting = useRef(false)

  // Base UI keeps typed text until a blur, so a reset after Enter would leave it standing. React
  // resets a form in the middle of a commit, when it hears no events: hence the microtask.
  useFormEvent(hidden, 'reset', () => {
    const element = input.current
    if (!element?.matches(':focus')) return
    queueMicrotask(() => {
      isResetting.current = true
      element.blur()
      element.focus()
      isResetting.current = false
    })
  })

  return (
    <Base.Root
      {...box}
      data-box=""
      {...root}
      inputRef={hidden}
      value={value}
      onValueChange={(next) => isResetting.current || change(next)}
      onClick={({ target, currentTarget }) => target === currentTarget && input.current!.focus()}
    >
      <Base.Input
        aria-roledescription={useLabel('numberField', 'Number field')}
        {...attributes}
        ref={useMergedRef(input, ref)}
      />
      <Base.Decrement aria-label={decrementLabel}>
        <Icon path={MINUS} />
      </Base.Decrement>
      <Base.Increment aria-label={incrementLabel}>
        <Icon path={PLUS} />
      </Base.Increment>
    </Base.Root>
  )
}
