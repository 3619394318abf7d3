import type { ElementType, ReactNode } from 'react'
import type { Props } from '../../style/component.js'
import { Icon } from '../_look/icon.js'

/** The way in which a table is sorted by a column. */
export type SortDirection = 'ascending' | 'descending'

export interface SortProps {
  /** How the rows are now sorted by this column. `none` shows that they could be. */
  sort?: SortDirection | 'none' | undefined
  /** Makes the cell a button, and is called with the direction that it asks for. You sort the rows. */
  onSortChange?: ((direction: SortDirection) => void) | undefined
}

const SIGNS = {
  none: 'M5 6l3-3 3 3M5 10l3 3 3-3',
  ascending: 'M8 13V3M4.5 6.5L8 3l3.5 3.5',
  descending: 'M8 3v10M4.5 9.5L8 13l3.5-3.5',
}

/** Renders a header cell, with a sign and a button if it sorts. */
export function renderHeaderCell(Target: ElementType, given: SortProps & Props): ReactNode {
  const { onSortChange, sort = onSortChange && 'none', ...props } = given
  if (!sort) return <Target {...props} />
  const content = (
    <>
      <span>{props.children as ReactNode}</span>
      <Icon path={SIGNS[sort]} data-sort-sign="" />
    </>
  )
  const next = sort === 'ascending' ? 'descending' : 'ascending'
  return (
    // ARIA asks for `aria-sort` on one column at a time.
    <Target scope="col" data-sort={sort} aria-sort={sort === 'none' ? undefined : sort} {...props}>
      {onSortChange ? (
        <button type="button" data-sorter="" onClick={() => onSortChange(next)}>
          {content}
        </button>
      ) : (
        content
      )}
    </Target>
  )
}
