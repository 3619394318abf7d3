'use client'
import { CSPProvider } from '@base-ui/react/csp-provider'
import { Select as Base } from '@base-ui/react/select'
import { Fragment, useId, useLayoutEffect, useRef, type FocusEvent, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { useField } from '../_form/field-context.js'
import { useFieldset } from '../_form/fieldset.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import {
  listOf,
  sectionsOf,
  type Chosen,
  type ItemDetails,
  type ItemValue,
  type Section,
} from '../_list/items.js'
import { OF_LIST_ROOT, type PopupLookProps } from '../_list/props.js'
import { listLook, placement, positionerLook } from '../_list/styles.js'
import { CHECK, CHEVRON_DOWN, Icon } from '../_look/icon.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { SelectProps } from './props.js'

type Props = RootProps<SelectProps<ItemValue, boolean>> & PopupLookProps

const Positioner = /* @__PURE__ */ part('select-positioner', Base.Positioner, positionerLook)

const Popup: StyledComponent<typeof Base.Popup, PopupLookProps> = /* @__PURE__ */ part(
  'select-popup',
  Base.Popup,
  listLook,
)

function sectionOf({ key, label, items }: Section<ItemDetails>): ReactNode {
  const options = items.map((item) => (
    <Base.Item key={item.value} value={item.value} disabled={item.disabled}>
      <Base.ItemText>{item.label}</Base.ItemText>
      <Icon path={CHECK} />
    </Base.Item>
  ))
  if (!label) return <Fragment key={key}>{options}</Fragment>
  return (
    <Base.Group key={key}>
      <Base.GroupLabel data-heading="">
        <span>{label}</span>
      </Base.GroupLabel>
      {options}
    </Base.Group>
  )
}

function DirectedSelect(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root, rest } = splitProps(useFieldset(useField(props), input), OF_LIST_ROOT)
  const {
    items: given,
    placeholder,
    color,
    size,
    container,
    onOpenChange,
    onBlur,
    ref,
    ...attributes
  } = rest
  const sections = sectionsOf('Select', given)
  const items = sections.flatMap((section) => section.items)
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
        {/* Base UI would take an item whose value is '' for no choice. */}
        <Base.Value data-placeholder={chosen.length === 0 ? '' : undefined}>
          {chosen.length === 0
            ? (placeholder ?? '')
            : chosen.map((item, index) => (
                <Fragment key={item.value}>
                  {index > 0 && <span>, </span>}
                  <span>{item.label}</span>
                </Fragment>
              ))}
        </Base.Value>
        <Icon path={CHEVRON_DOWN} />
      </Base.Trigger>
      <ThemedPortal portal={Base.Portal} container={container}>
        <Positioner {...placement} alignItemWithTrigger={false}>
          <Popup
            color={color}
            size={size}
            ref={popup}
            aria-label={label}
            aria-labelledby={label ? undefined : (labelId ?? id)}
          >
            {sections.map(sectionOf)}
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
