'use client'
import { Combobox as Base } from '@base-ui/react/combobox'
import { useId, useMemo, useState, type ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { StyledComponent } from '../../style/types/component.js'
import { AutoDirection, useDirectionRef } from '../_element/direction.js'
import { fillIn, useLabel } from '../_element/labels.js'
import { useMergedRef } from '../_element/merged-ref.js'
import { innerButton } from '../_form/composite-styles.js'
import { useField } from '../_form/field-context.js'
import { useFieldset } from '../_form/fieldset.js'
import { useFormValue, type ValueProps } from '../_form/form-value.js'
import type { RootProps } from '../_form/props.js'
import { splitProps } from '../_form/split-props.js'
import { listOf, sectionsOf, type Chosen, type ItemValue } from '../_list/items.js'
import { OF_LIST_ROOT, type PopupLookProps } from '../_list/props.js'
import { listLook, placement, positionerLook } from '../_list/styles.js'
import { MUTED } from '../_look/colors.js'
import { CHEVRON_DOWN, CROSS, Icon } from '../_look/icon.js'
import { focusRing } from '../_look/styles.js'
import { ThemedPortal } from '../_popup/portal.js'
import { useDismissNames } from './dismiss-names.js'
import { Options, type Item } from './options.js'
import type { ComboboxProps } from './props.js'

type Props = RootProps<ComboboxProps<ItemValue, boolean>> & PopupLookProps

const Positioner = /* @__PURE__ */ part('combobox-positioner', Base.Positioner, positionerLook)

const Popup: StyledComponent<typeof Base.Popup, PopupLookProps> = /* @__PURE__ */ part(
  'combobox-popup',
  Base.Popup,
  {
    ...listLook,
    // A width that followed the matches would jump at each key.
    width: 'max(var(--anchor-width),12em)',
    '& > [role=status]:not(:empty)': { padding: '$1 $2', color: MUTED },
  },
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
  backgroundColor: '$tone$softHover',
  color: '$tone$text',
  overflowWrap: 'anywhere',
  cursor: 'default',
  '&:focus-visible': { ...focusRing, outlineOffset: 0 },
  '& > button': { ...innerButton, width: '1.6em', height: '1.6em', margin: 0, color: 'inherit' },
  '&[data-readonly] > button': { opacity: 0.4 },
})

const OF_ROOT = [...OF_LIST_ROOT, 'filter'] as const

/** Past this many items, only those in view are drawn. */
const MOST_DRAWN = 200

function collect(given: Props['items']) {
  const sections = sectionsOf('Combobox', given)
  const collection = Base.createItems<Item, ItemValue>(sections, {
    getValue: (item) => item.value,
    getLabel: (item) => item.label,
  })
  return { items: sections.flatMap((section) => section.items), collection }
}

/** The label of each chosen value. A search on a server may drop a chosen item from the list. */
function useChosenLabels(items: readonly Item[], values: ItemValue[]): Map<ItemValue, string> {
  const [known, setKnown] = useState(() => new Map<ItemValue, string>())
  const labelOf = (value: ItemValue): string =>
    items.find((item) => item.value === value)?.label ?? known.get(value) ?? `${value}`
  const labels = new Map(values.map((value) => [value, labelOf(value)]))
  if (values.some((value) => known.get(value) !== labels.get(value))) setKnown(labels)
  return labels
}

function DirectedCombobox(props: Props): ReactNode {
  const [value, change, input] = useFormValue(props as ValueProps<Chosen>, null)
  const { box, root, rest } = splitProps(useFieldset(useField(props), input), OF_ROOT)
  const { items: given, color, size, container, onOpenChange, onInputValueChange, ...more } = rest
  const noMatches = useLabel('noMatches', 'No matches')
  const showOptions = useLabel('showOptions', 'Show options')
  const remove = useLabel('remove', 'Remove {label}')
  const { emptyText = noMatches, openLabel = showOptions, removeLabel, ref, ...own } = more
  const { items, collection } = useMemo(() => collect(given), [given])
  const isLong = items.length > MOST_DRAWN
  const [highlight, setHighlight] = useState<{ index: number }>()
  const { inputRef, popupRef, onOpened } = useDismissNames()
  // Base UI takes a new array for a new choice, and would clear the highlight at each render.
  // Form libraries start from `''`, which is a choice only where an item has it.
  const hasBlank = items.some((item) => item.value === '')
  const values = useMemo(
    () => listOf(value).filter((each) => hasBlank || each !== ''),
    [value, hasBlank],
  )
  const labels = useChosenLabels(items, values)
  const ownId = useId()
  const { id = ownId, 'aria-label': label, 'aria-labelledby': labelId } = own
  const field = (
    <Base.Input
      {...own}
      ref={useMergedRef(inputRef, ref)}
      {...(root.multiple && values.length > 0 && { placeholder: '' })}
    />
  )

  return (
    <Base.Root<ItemValue, boolean, Item>
      {...root}
      id={id}
      inputRef={input}
      items={collection}
      itemToStringLabel={(each) => labels.get(each) ?? `${each}`}
      autoHighlight
      virtualized={isLong}
      onItemHighlighted={(_, { reason, index }) => {
        if (isLong && reason !== 'pointer' && index >= 0) setHighlight({ index })
      }}
      value={root.multiple ? values : (values[0] ?? null)}
      onValueChange={(next) => change(next)}
      onInputValueChange={(text) => onInputValueChange?.(text)}
      onOpenChange={(open) => {
        if (open) onOpened()
        onOpenChange?.(open)
      }}
      onOpenChangeComplete={(open) => open || setHighlight(undefined)}
    >
      <Base.InputGroup {...box} data-box="" ref={useDirectionRef()}>
        {root.multiple ? (
          <Chips>
            {[...labels].map(([each, text]) => (
              <Chip key={each}>
                <span>{text}</span>
                <Base.ChipRemove
                  aria-label={
                    removeLabel ? `${removeLabel} ${text}` : fillIn(remove, { label: text })
                  }
                >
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
      <ThemedPortal portal={Base.Portal} container={container}>
        <Positioner {...placement}>
          <Popup color={color} size={size} ref={popupRef}>
            <Base.Empty>{emptyText}</Base.Empty>
            <Options
              isLong={isLong}
              highlight={highlight}
              aria-label={label}
              aria-labelledby={label ? undefined : (labelId ?? id)}
            />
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
