'use client'
import { Combobox as Base } from '@base-ui/react/combobox'
import { useId, useMemo, useState, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { innerButton } from '../_form/composite-styles.js'
import { useField } from '../_form/field-context.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { detailsOf, listOf, type Chosen, type ItemValue } from '../_list/items.js'
import { OF_LIST_ROOT, type PopupLookProp } from '../_list/props.js'
import { listLook, placement, positionerLook } from '../_list/styles.js'
import { CHECK, CHEVRON_DOWN, CROSS, Icon } from '../_look/icon.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { focusRing } from '../_look/styles.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { ComboboxItem, ComboboxProps } from './props.js'

type Props = RootProps<ComboboxProps<ItemValue, boolean>> & PopupLookProp
type Item = ComboboxItem<ItemValue> & { label: string }

const Positioner = /* @__PURE__ */ part('combobox-positioner', Base.Positioner, positionerLook)

const Popup = /* @__PURE__ */ part<typeof Base.Popup, ColorProp & SizeProp>(
  'combobox-popup',
  Base.Popup,
  /* @__PURE__ */ listLook({
    // A width that followed the matches would jump at each key.
    width: 'max(var(--anchor-width),12em)',
    '& > [role=status]:not(:empty)': { padding: '$1 $2', color: '$muted' },
  }),
  { color: '$primary' },
)

const Chips = /* @__PURE__ */ part('combobox-chips', Base.Chips, {
  display: 'flex',
  flexWrap: 'wrap',
  gap: 3,
  flex: 1,
  minWidth: 0,
  paddingBlock: 'calc(.5em - 4px)',
  '&:has(> div)': { marginInlineStart: '-.5em' },
  // Until something is typed, the input should not take a row of its own.
  '& > div ~ input[value=""]': { flexBasis: 1 },
})

const Chip = /* @__PURE__ */ part('combobox-chip', Base.Chip, {
  display: 'flex',
  alignItems: 'center',
  boxSizing: 'border-box',
  maxWidth: '100%',
  paddingInlineStart: '.5em',
  border: '1px solid transparent',
  borderRadius: 'calc($md - 3px)',
  backgroundColor: 'var(--ht-soft-hover)',
  color: 'var(--ht-text)',
  overflowWrap: 'anywhere',
  cursor: 'default',
  '&:focus-visible': { ...focusRing, outlineOffset: 0 },
  '& > button': { ...innerButton, width: '1.6em', height: '1.6em', color: 'inherit' },
})

const OF_ROOT = [...OF_LIST_ROOT, 'filter'] as const

/** The label of each chosen value. A search on a server may drop a chosen item from the list. */
function useLabels(items: readonly Item[], values: ItemValue[]): Map<ItemValue, string> {
  const [known, setKnown] = useState(() => new Map<ItemValue, string>())
  const labelOf = (value: ItemValue): string =>
    items.find((item) => item.value === value)?.label ?? known.get(value) ?? `${value}`
  const labels = new Map(values.map((value) => [value, labelOf(value)]))
  if (values.some((value) => known.get(value) !== labels.get(value))) setKnown(labels)
  return labels
}

function DirectedCombobox(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root, rest } = splitProps(useField(props), OF_ROOT)
  const { items: given, popupLook, onOpenChange, onInputValueChange, ...more } = rest
  const {
    emptyText = 'No matches',
    openLabel = 'Show options',
    removeLabel = 'Remove',
    ...own
  } = more
  const items = useMemo(() => detailsOf('Combobox', given), [given])
  const collection = useMemo(
    () =>
      Base.createItems(items, { getValue: (item) => item.value, getLabel: (item) => item.label }),
    [items],
  )
  // Base UI takes a new array for a new choice, and would clear the highlight at each render.
  const values = useMemo(() => listOf(value).filter((each) => each !== ''), [value])
  const labels = useLabels(items, values)
  const ownId = useId()
  const { id = ownId, 'aria-label': label, 'aria-labelledby': labelId } = own
  const field = (
    <Base.Input {...own} {...(root.multiple && values.length > 0 && { placeholder: '' })} />
  )

  return (
    <Base.Root<ItemValue, boolean, Item>
      {...root}
      id={id}
      inputRef={input}
      items={collection}
      itemToStringLabel={(each) => labels.get(each) ?? `${each}`}
      autoHighlight
      value={root.multiple ? values : (values[0] ?? null)}
      onValueChange={(next) => change(next)}
      onInputValueChange={(text) => onInputValueChange?.(text)}
      onOpenChange={(open) => onOpenChange?.(open)}
    >
      <Base.InputGroup {...box} ref={useDirectionRef()}>
        {root.multiple ? (
          <Chips>
            {[...labels].map(([each, text]) => (
              <Chip key={each}>
                {text}
                <Base.ChipRemove aria-label={`${removeLabel} ${text}`}>
                  <Icon path={CROSS} width="1em" height="1em" />
                </Base.ChipRemove>
              </Chip>
            ))}
            {field}
          </Chips>
        ) : (
          field
        )}
        <Base.Trigger aria-label={openLabel}>
          <Icon path={CHEVRON_DOWN} />
        </Base.Trigger>
      </Base.InputGroup>
      <ThemedPortal portal={Base.Portal}>
        <Positioner {...placement}>
          <Popup {...popupLook}>
            <Base.Empty>{emptyText}</Base.Empty>
            <Base.List aria-label={label} aria-labelledby={label ? undefined : (labelId ?? id)}>
              {(item: Item) => (
                <Base.Item key={item.value} value={item.value} disabled={item.disabled}>
                  <span>{item.label}</span>
                  <Icon path={CHECK} />
                </Base.Item>
              )}
            </Base.List>
          </Popup>
        </Positioner>
      </ThemedPortal>
    </Base.Root>
  )
}

/** The client half of `Combobox`. */
export const ComboboxRoot = (props: Props): ReactNode => (
  <AutoDirection>
    <DirectedCombobox {...props} />
  </AutoDirection>
)
