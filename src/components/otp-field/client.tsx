'use client'
import { DirectionProvider } from '@base-ui/react/direction-provider'
import { OTPField as Base } from '@base-ui/react/otp-field'
import { useEffect, type FocusEventHandler, type ReactNode } from 'react'
import { fillIn, useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { FieldContext, joinIds, NO_FIELD, useField } from '../_form/field-context.js'
import { useFormValue } from '../_form/form-value.js'
import { whenLeaving } from '../_form/group-focus.js'
import { splitProps } from '../_form/split-props.js'
import { Input } from '../input/index.js'
import type { OtpFieldProps } from './props.js'

const OF_ROOT = [
  'id',
  'name',
  'form',
  'required',
  'disabled',
  'readOnly',
  'autoComplete',
  'autoSubmit',
  'inputMode',
  'mask',
] as const

const USUAL_LENGTH = 6
const LONGEST = 64

/** The first box has the field's name, so that a press on its label leads there. */
const UNNAMED = <div aria-labelledby={undefined} />

/** The client half of `OtpField`. A code reads from left to right in every language. */
export function OtpFieldRoot(props: OtpFieldProps): ReactNode {
  const [value, change, first] = useFormValue(props, '')
  const { box, root, rest } = splitProps(useField(props), OF_ROOT)
  const { length: asked = 0, characters, onValueComplete, onBlur, ref, ...more } = rest
  const { color, variant, size, placeholder, 'aria-invalid': invalid, ...ofFirst } = more
  const ofEach = { color, variant, size, placeholder, 'aria-invalid': invalid }
  const length = asked >= 1 ? Math.min(Math.trunc(asked), LONGEST) : USUAL_LENGTH
  const nameOfBox = useLabel('character', 'Character {index} of {length}')
  const firstRef = useMergedRef(first, ref)

  // Once a wrong code is cleared, typing starts again from the first box.
  useEffect(() => {
    if (!value && first.current!.matches(':has(~ :focus)')) first.current!.focus()
  }, [value, first])

  return (
    <div {...box} data-box="">
      <DirectionProvider direction="ltr">
        <FieldContext value={NO_FIELD}>
          <Base.Root
            {...root}
            render={UNNAMED}
            dir="ltr"
            length={length}
            validationType={characters}
            value={value ?? ''}
            onValueChange={(next) => change(next)}
            onValueComplete={(code) => onValueComplete?.(code)}
            onBlur={whenLeaving(onBlur as FocusEventHandler)}
          >
            <Base.Input ref={firstRef} render={<Input {...ofEach} {...ofFirst} />} />
            {Array.from({ length: length - 1 }, (_, index) => (
              <Base.Input
                key={index}
                aria-label={fillIn(nameOfBox, { index: index + 2, length })}
                aria-describedby={joinIds(ofFirst['aria-labelledby'], ofFirst['aria-describedby'])}
                render={<Input {...ofEach} />}
              />
            ))}
          </Base.Root>
        </FieldContext>
      </DirectionProvider>
    </div>
  )
}
