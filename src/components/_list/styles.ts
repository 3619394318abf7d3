import type { Styles } from '../../style/compile/tree.js'
import type { Config } from '../../style/recipe/config.js'
import { popupItem, popupPanel } from '../_popup/styles.js'

export const positionerLook = { zIndex: '$popup', outline: 0 }

/** Where a list opens: under its control, and level with its start. */
export const placement = { align: 'start', sideOffset: 6, collisionPadding: 8 } as const

/** A popup of options. They are styled from here, so that a long list costs little to render. */
export const listLook = (own: Styles): Config => ({
  ...popupPanel,
  minWidth: 'min(var(--anchor-width),var(--available-width))',
  maxHeight: 'min(var(--available-height),22.5em)',
  padding: '$1',
  scrollPaddingBlock: '$1',
  overscrollBehavior: 'contain',
  '& :where([role=listbox])': { outline: 0 },
  '& :where([role=option])': {
    ...popupItem,
    minHeight: '2.3em',
    '& > :first-child': { flex: 1, minWidth: 0 },
    '& > svg': { flex: 'none', visibility: 'hidden' },
    '&[aria-selected=true] > svg': { visibility: 'inherit' },
  },
  ...own,
  variants: { size: { sm: { fontSize: '$xs' }, md: { fontSize: '$sm' }, lg: { fontSize: '$md' } } },
  defaultVariants: { size: 'md' },
})
