import { css } from '../../style/css.js'
import { INK } from '../_look/colors.js'
import { typographyVariants } from '../_look/typography.js'

/** The tint of a header, a footer or a hovered row. */
export const TINT = 'var(--_cell-clear,$muted/7)'

/** The box that scrolls. It hands its size and variant down to the cells as variables. */
export const tableLook = /* @__PURE__ */ css({
  // A solid card, which sets the ink, has no contrast to spare for a tint.
  '--_cell-clear': `color-mix(in srgb,var(${INK}) 0%,transparent)`,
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
    // It scrolls before it wraps its text, up to a width that grows with its columns.
    '--_table-room': '0em',
    width: 'max-content',
    minWidth: '100%',
    maxWidth: 'max(100%,var(--_table-room))',
    borderCollapse: 'collapse',
    captionSide: 'top',
    color: 'inherit',
    font: 'inherit',
    fontVariantNumeric: 'tabular-nums',
    '&:has(> * > :first-child > :nth-child(3))': { '--_table-room': '36em' },
    '&:has(> * > :first-child > :nth-child(5))': { '--_table-room': '56em' },
    '&:has(> * > :first-child > :nth-child(7))': { '--_table-room': '80em' },
    '&:has(> * > :first-child > :nth-child(10))': { '--_table-room': '140em' },
  },
  // Text that may break anywhere would let its column shrink to one letter.
  '& :is(.ht-text,.ht-badge,.ht-button,.ht-link,.ht-code,.ht-kbd)': { overflowWrap: 'normal' },
  '&:where([data-sticky])': {
    maxHeight: '75vh',
    isolation: 'isolate',
    // What takes the focus must not lie under the header.
    scrollPaddingTop: 'calc(var(--_cell-height) + $4)',
    '& > table > thead': {
      [INK]: 'initial',
      position: 'sticky',
      top: 0,
      zIndex: 1,
      backgroundColor: 'color-mix(in srgb,$background,$muted 7%)',
      color: '$text',
      // A collapsed border stays behind.
      '& > :last-child > *': { boxShadow: 'inset 0 -1px $border' },
      borderBottom: 0,
    },
  },
  variants: {
    variant: {
      outline: {
        border: '1px solid $border',
        borderRadius: '$lg',
        '--_cell-band': 'var(--_cell-clear,$colors$muted/7)',
      },
      ghost: { '--_cell-band': 'transparent' },
    },
    // A row has room for a control of its size, so that one with a button is no taller.
    size: {
      sm: { fontSize: '$xs', '--_cell-height': '$space$7', '--_cell-padding': '$space$1 $space$3' },
      md: { fontSize: '$sm', '--_cell-height': '$space$9', '--_cell-padding': '6px $space$4' },
      lg: { fontSize: '$md', '--_cell-height': '$space$11', '--_cell-padding': '6px $space$5' },
    },
  },
  defaultVariants: { variant: 'outline', size: 'md' },
})

export const cellLook = {
  boxSizing: 'content-box',
  height: 'var(--_cell-height)',
  padding: 'var(--_cell-padding)',
  textAlign: 'start',
  verticalAlign: 'middle',
  variants: { align: typographyVariants.align },
} as const

export const headerCellLook = {
  ...cellLook,
  fontWeight: '$medium',
  ':where(thead) > * > &': { height: 'calc(var(--_cell-height)*.8)', fontWeight: '$bold' },
  '&:where([data-sort])': { position: 'relative', whiteSpace: 'nowrap' },
  '& > [data-sorter]': {
    margin: 0,
    padding: 0,
    border: 0,
    outline: 0,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    letterSpacing: 'inherit',
    textTransform: 'inherit',
    cursor: 'pointer',
    // The whole cell takes the press.
    '&::after': { content: '""', position: 'absolute', inset: 0 },
    '&:focus-visible::after': { borderRadius: '$lg', outline: '2px solid', outlineOffset: -3 },
  },
  '&:where(:has(> [data-sorter]:hover))': { backgroundColor: TINT },
  '& [data-sort-sign]': {
    display: 'inline-block',
    marginInline: '.3em -.2em',
    verticalAlign: '-.2em',
  },
  '&[data-sort=none] [data-sort-sign]': { opacity: 0.65 },
} as const
