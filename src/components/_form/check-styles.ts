import { ink, MUTED } from '../_look/colors.js'
import { dimmed, focusRing, FORCED_COLORS, printed, unsqueezed } from '../_look/styles.js'
import { LINE, markTone } from './colors.js'
import { outlineColors } from './styles.js'

/** The side of a checkbox, a radio or a slider's thumb, which `checkSizes` sets. */
export const SIDE = 'var(--ht-box)'

export const checkSizes = {
  variants: {
    size: {
      sm: { fontSize: '$xs', '--ht-box': 'calc($space$4*.875)' },
      md: { fontSize: '$sm', '--ht-box': 'calc($space$4*1.125)' },
      lg: { fontSize: '$md', '--ht-box': '$space$5' },
    },
  },
  defaultVariants: { size: 'md' },
} as const

// Not `:indeterminate` alone, which also matches every radio of a group with none chosen.
const ON = '& > input:is(:checked,[type=checkbox]:indeterminate)'

/** The input of `checkLook`, for a component that adds to it. */
export const checkInput = {
  appearance: 'none',
  display: 'grid',
  padding: 0,
  border: `1px solid ${LINE}`,
  backgroundColor: '$background',
  font: 'inherit',
  cursor: 'inherit',
} as const

/** A label that holds a native input, level with its first line. It needs a tone and `checkSizes`. */
export const checkLook = {
  position: 'relative',
  display: 'inline-grid',
  gridTemplateColumns: 'auto minmax(0,1fr)',
  alignContent: 'start',
  alignItems: 'start',
  width: 'fit-content',
  ...unsqueezed,
  margin: 0,
  fontFamily: '$sans',
  lineHeight: '$normal',
  verticalAlign: 'middle',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  ...outlineColors,
  '&:where(:has(> small))': { flexShrink: 1 },
  '&:has(> [aria-readonly=true])': { cursor: 'default', '& > input': { filter: 'grayscale(1)' } },
  '&:has(> :disabled)': dimmed,
  '& > input,& > svg': {
    .../* @__PURE__ */ markTone(),
    ...printed,
    gridArea: '1/1',
    boxSizing: 'border-box',
    width: SIDE,
    height: SIDE,
    margin: `calc((1lh - ${SIDE})/2) 0`,
  },
  '& > span,& > small': { gridColumn: '2', paddingInlineStart: '.6em' },
  '& > small': { color: ink(MUTED), fontSize: 'max($xs,.92em)', lineHeight: 'inherit' },
  '& > input': checkInput,
  '& > input:where(:disabled,[aria-readonly=true])': { backgroundColor: '$border' },
  '& > input:focus-visible': focusRing,
  [ON]: {
    borderColor: '$tone$edge',
    backgroundColor: '$tone$fill',
    '&:enabled:not([aria-readonly=true])': {
      '&:hover': { backgroundColor: '$tone$hover' },
      '&:active': { backgroundColor: '$tone$pressed' },
    },
  },
  // Forced colours would erase the fill that shows the state, so it takes the system's own.
  [FORCED_COLORS]: {
    '& > input,& > svg': {
      forcedColorAdjust: 'none',
      '--tone-hover': 'Highlight',
      '--tone-pressed': 'Highlight',
      '--tone-on': 'HighlightText',
      '--tone-edge': 'CanvasText',
      '--ht-line': 'CanvasText',
    },
    '& > input': { backgroundColor: 'Canvas' },
    [ON]: { backgroundColor: 'Highlight' },
  },
} as const
