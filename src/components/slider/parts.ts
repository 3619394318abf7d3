'use client'
import { Slider as Base } from '@base-ui/react/slider'
import { part } from '../../style/part.js'
import { SIDE } from '../_form/check-styles.js'
import { LINE } from '../_form/colors.js'
import { focusRing, FORCED_COLORS, printed } from '../_look/styles.js'

const VERTICAL = '&:where([data-orientation=vertical])'
const HALF = `calc(${SIDE}/2)` as const
const MINUS_HALF = `calc(${SIDE}/-2)` as const
const THICKNESS = `calc(${SIDE}/3)` as const

// A thumb's centre travels the track, which is drawn half a thumb longer at each end. Base UI's
// own way to keep a thumb inside needs an inline script, or hides it until hydration.
export const Control = /* @__PURE__ */ part('slider-control', Base.Control, {
  display: 'grid',
  alignItems: 'center',
  boxSizing: 'border-box',
  minHeight: '$6',
  padding: `0 ${HALF}`,
  touchAction: 'none',
  userSelect: 'none',
  ...printed,
  [VERTICAL]: {
    placeItems: 'stretch center',
    minWidth: '$6',
    height: '100%',
    padding: `${HALF} 0`,
  },
  '&:has(:disabled)': { pointerEvents: 'none' },
  [FORCED_COLORS]: {
    forcedColorAdjust: 'none',
    '--tone-edge': 'CanvasText',
    '--ht-line': 'CanvasText',
  },
})

export const Track = /* @__PURE__ */ part('slider-track', Base.Track, {
  height: THICKNESS,
  '&::before': {
    content: '""',
    position: 'absolute',
    // Thinner than the range, so that the two differ whatever the colour.
    inset: `25% ${MINUS_HALF}`,
    borderRadius: '$full',
    backgroundColor: LINE,
  },
  [VERTICAL]: { width: THICKNESS, height: 'auto', '&::before': { inset: `${MINUS_HALF} 25%` } },
})

export const Range = /* @__PURE__ */ part('slider-range', Base.Indicator, {
  boxSizing: 'content-box',
  borderRadius: '$full',
  backgroundColor: '$tone$fill',
  outline: '1px solid $tone$edge',
  outlineOffset: -1,
  '&:where([data-orientation=horizontal])': {
    marginInlineStart: MINUS_HALF,
    paddingInlineStart: HALF,
  },
  [VERTICAL]: { marginBottom: MINUS_HALF, paddingBottom: HALF },
  [FORCED_COLORS]: { backgroundColor: 'Highlight' },
})

export const Thumb = /* @__PURE__ */ part('slider-thumb', Base.Thumb, {
  boxSizing: 'border-box',
  width: SIDE,
  height: SIDE,
  border: '2px solid $tone$edge',
  borderRadius: '$full',
  // Its border gives the contrast on a light page, and its fill on a dark one.
  backgroundColor: 'white',
  boxShadow: '$sm',
  '&:has(:focus-visible)': focusRing,
  [FORCED_COLORS]: { backgroundColor: 'Canvas' },
})
