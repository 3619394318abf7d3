'use client'
import { Combobox as Base } from '@base-ui/react/combobox'
import { Fragment, useMemo, type AriaAttributes, type ReactNode } from 'react'
import type { ItemValue, Section } from '../_list/items.js'
import { ROW_HEIGHT } from '../_list/styles.js'
import { CHECK, Icon } from '../_look/icon.js'
import type { ComboboxItem } from './props.js'
import { useRowsInView } from './rows-in-view.js'

export type Item = ComboboxItem<ItemValue> & { label: string }

/** A section, with the row of its first item, and that item's place among all the matches. */
type Placed = Section<Item> & { readonly row: number; readonly index: number }

function layOut(sections: readonly Section<Item>[]): { placed: Placed[]; rows: number } {
  let rows = 0
  let count = 0
  const placed = sections.map((section) => {
    if (section.label) rows++
    const start = { row: rows, index: count }
    rows += section.items.length
    count += section.items.length
    return { ...section, ...start }
  })
  return { placed, rows }
}

interface OptionsProps extends AriaAttributes {
  /** Draws only the rows in view, each on one line. */
  readonly isLong: boolean
  /** The match that the keyboard, or opening the list, has last highlighted. */
  readonly highlight: { readonly index: number } | undefined
}

/** The items that match what was typed, under their headings. */
export function Options({ isLong, highlight, ...props }: OptionsProps): ReactNode {
  const sections = Base.useFilteredItems<Section<Item>>()
  const { placed, rows } = useMemo(() => layOut(sections), [sections])
  const wanted = useMemo(() => {
    const index = highlight?.index ?? 0
    const section = placed.findLast((each) => each.index <= index) ?? placed[0]
    return { row: section ? section.row + Math.max(0, index - section.index) : 0 }
  }, [placed, highlight])
  const [list, first, end] = useRowsInView(isLong, rows, wanted)

  function sectionOf({ key, label, items, row, index }: Placed): ReactNode {
    if (row - (label ? 1 : 0) >= end || row + items.length <= first) return null
    const from = Math.max(0, first - row)
    const options = items.slice(from, Math.max(0, end - row)).map((item, offset) => (
      <Base.Item
        key={item.value}
        value={item.value}
        disabled={item.disabled}
        {...(isLong && {
          index: index + from + offset,
          'aria-posinset': from + offset + 1,
          'aria-setsize': items.length,
        })}
      >
        <span>{item.label}</span>
        <Icon path={CHECK} />
      </Base.Item>
    ))
    if (!label) return <Fragment key={key}>{options}</Fragment>
    return (
      <Base.Group key={key}>
        {/* Above the rows in view, it takes no room and still names its group. */}
        <Base.GroupLabel data-heading="" hidden={row <= first}>
          <span>{label}</span>
        </Base.GroupLabel>
        {options}
      </Base.Group>
    )
  }

  const room = (count: number): string => `calc(${count}*${ROW_HEIGHT})`
  const unseen = { paddingTop: room(first), paddingBottom: room(rows - end) }
  return (
    <Base.List {...props} ref={list} {...(isLong && { 'data-long': '', style: unseen })}>
      {placed.map(sectionOf)}
    </Base.List>
  )
}
