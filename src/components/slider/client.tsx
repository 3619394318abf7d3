'use client'
import { Slider as Base } from '@base-ui/react/slider'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { fillIn, useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { useField } from '../_form/field-context.js'
import { useFieldset } from '../_form/fieldset.js'
import { useFormValue } from '../_form/form-value.js'
import { delegateFocus, whenLeaving } from '../_form/group-focus.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { Control, Range, Thumb, Track } from './parts.js'
import type { SliderProps } from './props.js'

type Props = RootProps<SliderProps<number | readonly number[]>>

function DirectedSlider(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as never, props.min ?? (0 as number | number[]))
  const { box, root, rest } = splitProps(
    useFieldset(useField<Props & { required?: boolean }>(props), input),
    ['aria-label', 'aria-labelledby'],
  )
  const { thumbLabels, onValueCommitted, onBlur, ref, required: _, ...more } = rest
  const { 'aria-describedby': hint, 'aria-invalid': invalid, 'aria-valuetext': text, ...own } = more
  const values = [value].flat()
  const ends = [
    useLabel('rangeStart', '{value} start range'),
    useLabel('rangeEnd', '{value} end range'),
  ]
  const sayEnd = (shown: string, _: number, index: number): string =>
    fillIn(ends[index]!, { value: shown })
  const element = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    delegateFocus(element.current)
    // Base UI gives no way to pass this to a thumb's input.
    for (const each of element.current!.querySelectorAll('input')) {
      each.ariaInvalid = invalid ? `${invalid}` : null
    }
  }, [invalid, values.length])

  return (
    <Base.Root
      {...box}
      {...(values.length > 1 ? root : { role: undefined })}
      {...own}
      ref={useDirectionRef(useMergedRef(element, ref))}
      value={value}
      onValueChange={(next) => change(next)}
      onValueCommitted={(next) => onValueCommitted?.(next)}
      onBlur={whenLeaving(onBlur)}
    >
      <Control>
        <Track>
          <Range />
          {values.map((_, index) => (
            <Thumb
              key={index}
              index={index}
              inputRef={index === 0 ? input : undefined}
              {...(thumbLabels?.[index] ? { 'aria-label': thumbLabels[index] } : root)}
              aria-describedby={hint}
              aria-valuetext={text}
              getAriaValueText={values.length === 2 && !text ? sayEnd : undefined}
            />
          ))}
        </Track>
      </Control>
    </Base.Root>
  )
}

/** The client half of `Slider`. */
export const SliderRoot = (props: Props): ReactNode => (
  <AutoDirection>
    <DirectedSlider {...props} />
  </AutoDirection>
)
