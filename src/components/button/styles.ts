import { css } from '../../style/css.js'
import { keyframes } from '../../style/keyframes.js'
import { controlSizes, dimmed, fills, focusRing, unsqueezed } from '../_look/styles.js'
import { FORCED_COLORS, REDUCED_MOTION } from '../_look/styles.js'

const HOVERED = '&:is(:hover,[data-popup-open]):where(:not(:disabled,[aria-disabled=true]))'
const PRESSED = '&:active:where(:not(:disabled,[aria-disabled=true]))'
const DISABLED = '&:disabled,&[aria-disabled=true]:not([aria-busy])'

// A fill as dark or as light as the page would look like `outline`. So near-black is lifted in the
// dark, and near-white is shaded towards its foot in the light. On other colours these are clear.
const LIFT = 'oklch(from $tone$fill 1 0 0/calc((.36 - l)*.6))'
const SHADE = 'oklch(from $tone$fill 0 0 0/calc((l - .92)*2))'

/** One full turn. */
export const spin = /* @__PURE__ */ keyframes({ to: { rotate: '1turn' } })

/** The styles of `Button`, on which `IconButton` builds. */
export const buttonLook = /* @__PURE__ */ css({
  // This gives it a `color` prop, and `$tone$…` the colours that are derived from that.
  tone: '$primary',
  position: 'relative',
  display: 'inline-flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '.5em',
  boxSizing: 'border-box',
  ...unsqueezed,
  margin: 0,
  paddingBlock: '$1',
  border: '1px solid',
  borderRadius: '$md',
  fontFamily: '$sans',
  fontWeight: '$medium',
  lineHeight: '$tight',
  textDecoration: 'none',
  verticalAlign: 'middle',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '& > svg': { flex: 'none' },
  '&:focus-visible': focusRing,
  [DISABLED]: dimmed,
  // The label keeps its place and its name, unseen, under a spinner.
  '&[aria-busy=true]': {
    cursor: 'progress',
    WebkitTextFillColor: 'transparent',
    '& > *': { opacity: 0 },
    '&::after': {
      content: '""',
      position: 'absolute',
      inset: 'calc(50% - .55em)',
      border: '2px solid',
      borderRadius: '50%',
      maskImage: 'conic-gradient(red 75%,#0000 0)',
      animation: `${spin} .8s linear infinite`,
      [REDUCED_MOTION]: { animation: 'none' },
    },
    // Forced colours would bring the label back.
    [FORCED_COLORS]: { forcedColorAdjust: 'none', background: 'Canvas', color: 'CanvasText' },
  },
  variants: {
    variant: {
      solid: {
        ...fills.solid,
        backgroundImage: `linear-gradient(light-dark(#0000,${LIFT}),light-dark(${SHADE},${LIFT}))`,
        [HOVERED]: { backgroundColor: '$tone$hover' },
        [PRESSED]: { backgroundColor: '$tone$pressed' },
        [DISABLED]: {
          ...fills.soft,
          backgroundColor: '$tone$softPressed',
          backgroundImage: 'none',
        },
      },
      soft: {
        ...fills.soft,
        [HOVERED]: { backgroundColor: '$tone$softHover' },
        [PRESSED]: { backgroundColor: '$tone$softPressed' },
      },
      outline: {
        ...fills.outline,
        [HOVERED]: { backgroundColor: '$tone$soft' },
        [PRESSED]: { backgroundColor: '$tone$softHover' },
      },
      ghost: {
        ...fills.ghost,
        [HOVERED]: { backgroundColor: '$tone$soft' },
        [PRESSED]: { backgroundColor: '$tone$softHover' },
      },
    },
    size: {
      sm: { ...controlSizes.sm, paddingInline: '$3' },
      md: { ...controlSizes.md, paddingInline: '$4' },
      lg: { ...controlSizes.lg, paddingInline: '$5' },
    },
  },
  defaultVariants: { variant: 'solid', size: 'md' },
})
