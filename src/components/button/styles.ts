import { keyframes } from '../../style/keyframes.js'
import type { Config } from '../../style/recipe/config.js'
import { controlSizes, fills, focusRing, REDUCED_MOTION } from '../_look/styles.js'

const pressable = (rest: object, hover: string, pressed: string): Config => ({
  ...rest,
  '&:where(:not(:disabled,[aria-disabled=true]))': {
    '&:hover,&[data-popup-open]': { backgroundColor: `var(--ht-${hover})` },
    '&:active': { backgroundColor: `var(--ht-${pressed})` },
  },
})

/** One full turn. */
export const spin = /* @__PURE__ */ keyframes({ to: { rotate: '1turn' } })

/** The styles of `Button` and `IconButton`; `sizes` are laid over the shared control sizes. */
export const buttonLook = (sizes: Record<keyof typeof controlSizes, object>): Config => ({
  position: 'relative',
  display: 'inline-flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '.5em',
  boxSizing: 'border-box',
  maxWidth: '100%',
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
  '&:disabled,&[aria-disabled=true]:not([aria-busy])': { opacity: 0.5, cursor: 'not-allowed' },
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
  },
  variants: {
    variant: {
      solid: pressable(fills.solid, 'hover', 'pressed'),
      soft: pressable(fills.soft, 'soft-hover', 'soft-pressed'),
      outline: pressable(fills.outline, 'soft', 'soft-hover'),
      ghost: pressable(fills.ghost, 'soft', 'soft-hover'),
    },
    size: {
      sm: { ...controlSizes.sm, ...sizes.sm },
      md: { ...controlSizes.md, ...sizes.md },
      lg: { ...controlSizes.lg, ...sizes.lg },
    },
  },
  defaultVariants: { variant: 'solid', size: 'md' },
})
