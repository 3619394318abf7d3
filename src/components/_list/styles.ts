import { MUTED } from '../_look/colors.js'
import { popupItem, popupPanel } from '../_popup/styles.js'

const ellipsis = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } as const

export const positionerLook = { zIndex: '$popup', outline: 0 } as const

/** Where a list opens: under its control, and level with its start. */
export const placement = { align: 'start', sideOffset: 6, collisionPadding: 8 } as const

export const ROW_HEIGHT = '2.3em'

/** A popup of options. They are styled from here, so that a long list costs little to render. */
export const listLook = {
  tone: '$primary',
  ...popupPanel,
  minWidth: 'min(var(--anchor-width),var(--available-width))',
  maxHeight: 'min(var(--available-height,100vh),22.5em)',
  padding: '$1',
  scrollPaddingBlock: '$1',
  overscrollBehavior: 'contain',
  '& :where([role=listbox])': { outline: 0 },
  '& :where([role=option])': {
    ...popupItem,
    minHeight: ROW_HEIGHT,
    '& > :first-child': { flex: 1, minWidth: 0 },
    '& > svg': { flex: 'none', visibility: 'hidden' },
    '&[aria-selected=true] > svg': { visibility: 'inherit' },
  },
  '& :where([data-heading]:not([hidden]))': {
    alignContent: 'end',
    boxSizing: 'border-box',
    minHeight: ROW_HEIGHT,
    padding: '$1 calc($2 + 1px)',
    color: MUTED,
    fontWeight: '$medium',
    cursor: 'default',
    '& > span': { fontSize: 'max($xs,.86em)' },
  },
  // Where a row lies in a long list is worked out from its number, so all have one height.
  '& [data-long]': {
    overflowAnchor: 'none',
    '& :is([role=option],[data-heading])': { height: ROW_HEIGHT, minHeight: 0, paddingBlock: 0 },
    '& :is([role=option] > span,[data-heading])': ellipsis,
  },
  variants: { size: { sm: { fontSize: '$xs' }, md: { fontSize: '$sm' }, lg: { fontSize: '$md' } } },
  defaultVariants: { size: 'md' },
} as const
