import type { ComponentPropsWithRef } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { CssComponent, StyledComponent } from '../../style/types/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { SizeProp } from '../_look/props.js'
import { renderHeaderCell, type SortProps } from './sort.js'
import { cellLook, headerCellLook, tableLook, TINT } from './styles.js'

export type { SortDirection } from './sort.js'

/**
 * The props of `Table.Root`. `className`, `style` and `css` go to the box that scrolls; `ref` and
 * the rest go to the `table`.
 */
export interface RootProps
  extends SizeProp<'Table.Root'>, Omit<ComponentPropsWithRef<'table'>, 'className' | 'style'> {
  /**
   * `outline` draws a box round the table; `ghost` has only the lines between rows.
   * @default 'outline'
   */
  variant?: Responsive<'outline' | 'ghost' | Added<'Table.Root', 'variant'>> | undefined
  /** Keeps the header in view while the rows scroll, in a box of at most `75vh` or your `maxHeight`. */
  stickyHeader?: boolean | undefined
}

/** A table. When it is too wide it scrolls sideways, by keyboard too. */
export const Root: CssComponent<RootProps> = /* @__PURE__ */ part('table', 'table', tableLook, {
  render(Target, { className, style, hidden, stickyHeader, ...props }) {
    const { 'data-variant': variant, 'data-size': size, ...table } = props
    const box = { className, style, hidden, 'data-variant': variant, 'data-size': size }
    return (
      <div tabIndex={0} data-sticky={stickyHeader ? '' : undefined} {...(box as object)}>
        <Target {...table} />
      </div>
    )
  },
}) as never

/** Names the table, above it. */
export const Caption: StyledComponent<'caption'> = /* @__PURE__ */ part(
  'table-caption',
  'caption',
  {
    alignContent: 'center',
    boxSizing: 'content-box',
    minHeight: 'var(--_cell-height)',
    padding: 'var(--_cell-padding)',
    borderBottom: '1px solid $border',
    color: 'inherit',
    fontWeight: '$medium',
    textAlign: 'start',
  },
)

/** The rows that name the columns. */
export const Header: StyledComponent<'thead'> = /* @__PURE__ */ part('table-header', 'thead', {
  borderBottom: '1px solid $border',
  backgroundColor: 'var(--_cell-band)',
})

/** The rows of data. */
export const Body: StyledComponent<'tbody'> = /* @__PURE__ */ part('table-body', 'tbody', {})

/** The rows that sum up. */
export const Footer: StyledComponent<'tfoot'> = /* @__PURE__ */ part('table-footer', 'tfoot', {
  borderTop: '1px solid $border',
  backgroundColor: 'var(--_cell-band)',
  fontWeight: '$medium',
})

/** One row. */
export const Row: StyledComponent<'tr'> = /* @__PURE__ */ part('table-row', 'tr', {
  '&:where(:not(:first-child))': { borderTop: '1px solid $border' },
  '@media (hover:hover)': { ':where(tbody) > &:where(:hover)': { backgroundColor: TINT } },
})

/** The props that `Table.Cell` adds to a `td`'s. */
export interface CellProps {
  /**
   * Use `end` for numbers.
   * @default 'start'
   */
  align?: Responsive<'start' | 'center' | 'end'> | undefined
}

/** The props that `Table.HeaderCell` adds to a `th`'s. */
export interface HeaderCellProps extends CellProps, SortProps {}

/** Names a column in `Table.Header`, or a row with `scope="row"`. */
export const HeaderCell: StyledComponent<'th', HeaderCellProps> = /* @__PURE__ */ part(
  'table-header-cell',
  'th',
  headerCellLook,
  { render: renderHeaderCell },
)

/** One value. */
export const Cell: StyledComponent<'td', CellProps> = /* @__PURE__ */ part(
  'table-cell',
  'td',
  cellLook,
)
