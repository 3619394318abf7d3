import { css } from '../../style/css.js'
import { controlSizes, dimmed, fills, focusRing, unsqueezed } from '../_look/styles.js'

const HOVERED = '&:is(:hover,[data-popup-open]):where(:not(:disabled,[aria-disabled=true]))'
const PRESSED = '&:active:where(:not(:disabled,[aria-disabled=true]))'
const DISABLED = '&:disabled,&[aria-disabled=true]:not([aria-busy])'

// A fill as light or as dark as the page would look like `outline`. So near-white is shaded in the
// light, and near-black is lifted in the dark. On other colours this is clear.
const VEIL =
  'light-dark(oklch(from $tone$fill 0 0 0/calc(l - .92)),oklch(from $tone$fill 1 0 0/calc(.2 - l/2)))'

const seeThrough = {
  [HOVERED]: { backgroundColor: '$tone$soft' },
  [PRESSED]: { backgroundColor: '$tone$softHover' },
} as const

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
  // So a variant that a team adds starts clear, and not from the browser's grey.
  ...fills.ghost,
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
  variants: {
    variant: {
      solid: {
        ...fills.solid,
        backgroundImage: `linear-gradient(${VEIL} 0 0)`,
        [HOVERED]: { backgroundColor: '$tone$hover' },
        [PRESSED]: { backgroundColor: '$tone$pressed' },
        [DISABLED]: fills.soft,
      },
      soft: {
        ...fills.soft,
        [HOVERED]: { backgroundColor: '$tone$softHover' },
        [PRESSED]: { backgroundColor: '$tone$softPressed' },
      },
      outline: { ...fills.outline, ...seeThrough },
      ghost: seeThrough,
    },
    size: {
      sm: { ...controlSizes.sm, paddingInline: '$3' },
      md: { ...controlSizes.md, paddingInline: '$4' },
      lg: { ...controlSizes.lg, paddingInline: '$5' },
    },
  },
  defaultVariants: { variant: 'solid', size: 'md' },
})
