import { css } from '../../style/css.js'
import { keyframes } from '../../style/keyframes.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'

/** One full turn. */
export const spin = /* @__PURE__ */ keyframes({ to: { rotate: '1turn' } })

/** The label keeps its place and its name, unseen, under a spinner. */
const spinning = /* @__PURE__ */ css({
  cursor: 'progress',
  WebkitTextFillColor: 'transparent',
  '& > *': { opacity: 0 },
  '&::after': {
    content: '""',
    position: 'absolute',
    inset: 'calc(50% - .55em)',
    border: '2px solid',
    borderTopColor: 'transparent',
    borderRadius: '50%',
    animation: `${spin} .8s linear infinite`,
    [REDUCED_MOTION]: { animation: 'none' },
  },
  // Forced colours would bring the label back.
  [FORCED_COLORS]: { forcedColorAdjust: 'none', background: 'Canvas', color: 'CanvasText' },
})

/** A variant that is a function has a sheet of its own, so only a page that uses it gets this. */
export const loading = (): { '&[aria-busy=true]': typeof spinning } => ({
  '&[aria-busy=true]': spinning,
})
