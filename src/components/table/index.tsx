import type { ComponentPropsWithRef } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import { part } from '../../style/part.js'
import type { CssComponent, StyledComponent } from '../../style/types/component.js'
import type { Config } from '../../style/recipe/config.js'
import type { Added } from '../../style/types/check-looks.js'
import type { SizeProp } from '../_look/props.js'
import { typographyVariants } from '../_look/typography.js'

const sized = (fontSize: string, padding: string): Config => ({
  fontSize,
  '--_cell-padding': padding,
})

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
}

/** A table. When it is too wide it scrolls sideways, by keyboard too. */
export const Root: CssComponent<RootProps> = /* @__PURE__ */ part(
  'table',
  'table',
  {
    // Holds a `VisuallyHidden` in a cell, which would otherwise widen the page.
    position: 'relative',
    boxSizing: 'border-box',
    minWidth: 0,
    maxWidth: '100%',
    overflowX: 'auto',
    overflowWrap: 'normal',
    lineHeight: '$normal',
    '&:focus-visible': { outline: '2px solid', outlineOffset: 2 },
    '& > table': {
      width: '100%',
      borderCollapse: 'collapse',
      color: 'inherit',
      font: 'inherit',
      fontVariantNumeric: 'tabular-nums',
    },
    // Text that may break anywhere would let its column shrink to one letter.
    '& :is(.ht-text,.ht-badge,.ht-button,.ht-link,.ht-code,.ht-kbd)': { overflowWrap: 'normal' },
    variants: {
      variant: {
        outline: {
          border: '1px solid $border',
          borderRadius: '$lg',
          // A solid card, which sets `--ht-ink`, has no contrast to spare for a tint.
          '--_cell-clear': 'color-mix(in srgb,var(--ht-ink) 0%,transparent)',
          '--_cell-band': 'var(--_cell-clear,$muted/6)',
        },
        ghost: { '--_cell-band': 'transparent' },
      },
      size: {
        sm: sized('$xs', '$space$2 $space$3'),
        md: sized('$sm', '$space$3 $space$4'),
        lg: sized('$md', '$space$4 $space$5'),
      },
    },
    defaultVariants: { variant: 'outline', size: 'md' },
  },
  {
    render(Target, { className, style, hidden, ...props }) {
      const { 'data-variant': variant, 'data-size': size, ...table } = props
      const box = { className, style, hidden, 'data-variant': variant, 'data-size': size }
      return (
        <div tabIndex={0} {...(box as object)}>
          <Target {...table} />
        </div>
      )
    },
  },
) as never

/** Names the table, above it. */
export const Caption: StyledComponent<'caption'> = /* @__PURE__ */ part(
  'table-caption',
  'caption',
  {
    padding: 'var(--_cell-padding)',
    borderBottom: '1px solid $border',
    fontWeight: '$medium',
    textAlign: 'start',
  },
)

/** The rows that name the columns. */
export const Header: StyledComponent<'thead'> = /* @__PURE__ */ part('table-header', 'thead', {
  borderBottom: '1px solid $border',
  backgroundColor: 'var(--_cell-band)',
  color: 'var(--ht-ink,$muted)',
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
})

/** The props that `Table.Cell` and `Table.HeaderCell` add to a `td`'s and a `th`'s. */
export interface CellProps {
  /**
   * Use `end` for numbers.
   * @default 'start'
   */
  align?: Responsive<'start' | 'center' | 'end'> | undefined
}

const cell = {
  padding: 'var(--_cell-padding)',
  textAlign: 'start',
  verticalAlign: 'middle',
  variants: { align: typographyVariants.align },
}

/** Names a column in `Table.Header`, or a row with `scope="row"`. */
export const HeaderCell: StyledComponent<'th', CellProps> = /* @__PURE__ */ part(
  'table-header-cell',
  'th',
  { ...cell, fontWeight: '$medium' },
)

/** One value. */
export const Cell: StyledComponent<'td', CellProps> = /* @__PURE__ */ part('table-cell', 'td', cell)
