import { RAISED } from '../_look/colors.js'
import { REDUCED_MOTION } from '../_look/styles.js'

const ENTERING_OR_LEAVING = '&[data-starting-style],&[data-ending-style]'

const overPage = {
  position: 'fixed',
  inset: 0,
  zIndex: '$overlay',
  // Opened from a popover or a menu, it must cover that too.
  '[data-base-ui-portal] [data-base-ui-portal] &': { zIndex: '$popup' },
} as const

/** Dims the page, and less so as the drawer is swiped away. */
export const backdropLook = {
  ...overPage,
  backgroundColor: '#0008',
  opacity: 'calc(1 - var(--drawer-swipe-progress,0))',
  transition: 'opacity calc($normal*1.5)',
  [ENTERING_OR_LEAVING]: { opacity: 0 },
  '&[data-swiping]': { transition: 'none' },
  [REDUCED_MOTION]: { transition: 'none' },
  // From iOS 26, nothing fixed reaches under Safari's bars. The shadow covers the rest of the page.
  '@supports (-webkit-touch-callout:none)': {
    position: 'absolute',
    boxShadow: '0 0 0 100000px #0008',
  },
} as const

export const viewportLook = {
  ...overPage,
  display: 'flex',
  padding: '$2',
  paddingBottom: 'max($2,env(safe-area-inset-bottom))',
  overflow: 'clip',
} as const

/** The panel. Base UI names its side by the way in which a swipe sends it off. */
export const panelLook = {
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  boxSizing: 'border-box',
  minWidth: 0,
  padding: '$6',
  overflowY: 'auto',
  overscrollBehavior: 'contain',
  border: '1px solid $border',
  borderRadius: '$lg',
  backgroundColor: RAISED,
  color: '$text',
  boxShadow: '$lg',
  fontFamily: '$sans',
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  outline: 0,
  transform: 'translate(var(--drawer-swipe-movement-x,0),var(--drawer-swipe-movement-y,0))',
  transition: 'transform calc($normal*1.5) cubic-bezier(.3,.7,0,1)',
  [ENTERING_OR_LEAVING]: { transform: 'var(--_drawer-away)' },
  '&[data-swiping]': { userSelect: 'none', transition: 'none' },
  [REDUCED_MOTION]: { transition: 'none' },
  // Some of the page stays in view, to be pressed.
  '&:is([data-swipe-direction=left],[data-swipe-direction=right])': {
    width: 'var(--_drawer-size)',
    maxWidth: 'calc(100% - $6)',
  },
  '&:is([data-swipe-direction=up],[data-swipe-direction=down])': {
    width: '100%',
    maxWidth: 'calc(var(--_drawer-size)*1.5)',
    maxHeight: 'calc(100% - $10)',
    marginInline: 'auto',
  },
  '&[data-swipe-direction=left]': { marginRight: 'auto', '--_drawer-away': 'translateX(-110%)' },
  '&[data-swipe-direction=right]': { marginLeft: 'auto', '--_drawer-away': 'translateX(110%)' },
  '&[data-swipe-direction=up]': { marginBottom: 'auto', '--_drawer-away': 'translateY(-110%)' },
  '&[data-swipe-direction=down]': { marginTop: 'auto', '--_drawer-away': 'translateY(110%)' },
  '& > [data-body]': { display: 'contents' },
  '& > [data-body] > :not(.ht-scroll-area)': { flexShrink: 0 },
  '& > [data-body] > :has(+ .ht-dialog-actions)': { marginBottom: '$6' },
  '& > [data-body] > .ht-dialog-actions': {
    marginTop: 'auto',
    paddingTop: '$4',
    borderTop: '1px solid $border',
  },
  // Where there is room, actions at the end stay in view. Their shadow covers the padding below.
  '@media (min-height:30rem)': {
    scrollPaddingBottom: 'calc($12*2)',
    '& > [data-body] > .ht-dialog-actions:not(:has(~ :not([data-corner])))': {
      position: 'sticky',
      bottom: 0,
      backgroundColor: RAISED,
      boxShadow: `0 $space$6 0 $space$6 ${RAISED}`,
    },
  },
  variants: {
    size: {
      sm: { '--_drawer-size': '19rem' },
      md: { '--_drawer-size': '26rem' },
      lg: { '--_drawer-size': '40rem' },
    },
  },
  defaultVariants: { size: 'md' },
} as const
