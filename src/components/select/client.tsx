'use client'
import { CSPProvider } from '@base-ui/react/csp-provider'
import { Select as Base } from '@base-ui/react/select'
import { Fragment, useId, useLayoutEffect, useRef, type FocusEvent, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { useField } from '../_form/field-context.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { detailsOf, listOf, type Chosen, type ItemValue } from '../_list/items.js'
import { OF_LIST_ROOT, type PopupLookProp } from '../_list/props.js'
import { listLook, placement, positionerLook } from '../_list/styles.js'
import { CHECK, CHEVRON_DOWN, Icon } from '../_look/icon.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { SelectProps } from './props.js'

type Props = RootProps<SelectProps<ItemValue, boolean>> & PopupLookProp

const Positioner = /* @__PURE__ */ part('select-positioner', Base.Positioner, positionerLook)

const Popup = /* @__PURE__ */ part<typeof Base.Popup, ColorProp & SizeProp>(
  'select-popup',
  Base.Popup,
  /* @__PURE__ */ listLook({}),
  { color: '$primary' },
)

function DirectedSelect(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root, rest } = splitProps(useField(props), OF_LIST_ROOT)
  const { items: given, placeholder, popupLook, onOpenChange, onBlur, ref, ...attributes } = rest
  const items = detailsOf('Select', given)
  // As in a native select, a value counts only while an item has it.
  const wanted = new Set(listOf(value))
  const chosen = items.filter((item) => wanted.has(item.value))
  const values = chosen.map((item) => item.value)

  // When the chosen item goes, Base UI reports another value, which the user never chose.
  const shown = useRef(values)
  useLayoutEffect(() => {
    shown.current = values
  })
  const choose = (next: Chosen): void => {
    const isListed = (each: ItemValue): boolean => items.some((item) => item.value === each)
    if (next !== null && shown.current.every(isListed)) change(next)
  }

  const ownId = useId()
  const { id = ownId, 'aria-label': label, 'aria-labelledby': labelId } = attributes
  const popup = useRef<HTMLDivElement>(null)
  const blur = (event: FocusEvent<HTMLButtonElement>): void => {
    if (!popup.current?.contains(event.relatedTarget)) onBlur?.(event)
  }

  return (
    <Base.Root
      {...root}
      id={id}
      inputRef={input}
      value={root.multiple ? values : (values[0] ?? null)}
      onValueChange={choose}
      onOpenChange={(open) => onOpenChange?.(open)}
    >
      <Base.Trigger {...box} {...attributes} ref={useDirectionRef(ref)} onBlur={blur}>
        <Base.Value>
          {chosen.length === 0
            ? (placeholder ?? '')
            : chosen.map((item, index) => (
                <Fragment key={item.value}>
                  {index > 0 && ', '}
                  {item.label}
                </Fragment>
              ))}
        </Base.Value>
        <Icon path={CHEVRON_DOWN} />
      </Base.Trigger>
      <ThemedPortal portal={Base.Portal}>
        <Positioner {...placement} alignItemWithTrigger={false}>
          <Popup
            {...popupLook}
            ref={popup}
            aria-label={label}
            aria-labelledby={label ? undefined : (labelId ?? id)}
          >
            {items.map((item) => (
              <Base.Item key={item.value} value={item.value} disabled={item.disabled}>
                <Base.ItemText>{item.label}</Base.ItemText>
                <Icon path={CHECK} />
              </Base.Item>
            ))}
          </Popup>
        </Positioner>
      </ThemedPortal>
    </Base.Root>
  )
}

/** The client half of `Select`. Base UI's inline sheet serves only a layout that is not used. */
export const SelectRoot = (props: Props): ReactNode => (
  <CSPProvider disableStyleElements>
    <AutoDirection>
      <DirectedSelect {...props} />
    </AutoDirection>
  </CSPProvider>
)
