import { MUTED, RAISED } from '../_look/colors.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'

/** A popup grows out of its trigger. */
export const popupMotion = {
  transformOrigin: 'var(--transform-origin)',
  transition: 'opacity $fast,scale $fast',
  '&[data-starting-style],&[data-ending-style]': { opacity: 0, scale: '.97' },
  [REDUCED_MOTION]: { transition: 'none' },
} as const

/** The panel of a menu, a list of options or a popover. */
export const popupPanel = {
  boxSizing: 'border-box',
  maxWidth: 'var(--available-width)',
  maxHeight: 'var(--available-height)',
  overflowY: 'auto',
  border: '1px solid $border',
  borderRadius: '$lg',
  backgroundColor: RAISED,
  color: '$text',
  boxShadow: '$md',
  fontFamily: '$sans',
  fontSize: '$sm',
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  outline: 0,
  ...popupMotion,
} as const

/** One row of a menu or a list of options. A highlight is a fill, so that it reaches 3:1. */
export const popupItem = {
  display: 'flex',
  alignItems: 'center',
  gap: '$2',
  boxSizing: 'border-box',
  minHeight: '$8',
  padding: '$1 $2',
  border: '1px solid transparent',
  borderRadius: '$md',
  outline: 0,
  textDecoration: 'none',
  cursor: 'default',
  userSelect: 'none',
  '&[data-highlighted]': {
    backgroundColor: '$tone$fill',
    color: '$tone$on',
    borderColor: '$tone$edge',
  },
  '&[data-disabled]': { opacity: 0.5 },
  [FORCED_COLORS]: {
    borderColor: 'Canvas',
    '&[data-highlighted]': {
      forcedColorAdjust: 'none',
      backgroundColor: 'Highlight',
      color: 'HighlightText',
      borderColor: 'Highlight',
    },
  },
} as const

/** The title of a dialog or a popover. */
export const popupTitle = {
  margin: '0 0 $2',
  fontWeight: '$bold',
  lineHeight: '$tight',
  letterSpacing: '-.01em',
  ':where(:has(> [data-corner])) &': { paddingInlineEnd: '$7' },
} as const

/** The paragraph under that title. */
export const popupDescription = {
  margin: 0,
  color: MUTED,
  fontSize: '$sm',
  '&:where(:has(+ :not([data-corner])))': { marginBottom: '$4' },
} as const
