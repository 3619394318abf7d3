import { MUTED } from '../_look/colors.js'
import { controlSizes } from '../_look/styles.js'
import { BOX_FILL, edgeOf, LINE, placeholderColor } from './colors.js'

// A `Select`'s hidden input follows its button, and a radio's label lies in its group.
const INVALID =
  '&:is([aria-invalid=true],:user-invalid,:has([aria-invalid=true],:user-invalid,+ [aria-hidden]:user-invalid),[aria-invalid=true] > label)'

/** Sets `LINE`. On an invalid control, it and the focus ring are `$error`. */
export const outlineColors = {
  '--ht-line': /* @__PURE__ */ edgeOf('border'),
  '&:hover:where(:not(:disabled,[data-disabled]))': {
    '--ht-line': MUTED,
  },
  [INVALID]: { '--ht-line': '$tone$edge', '--tone-edge': /* @__PURE__ */ edgeOf('error') },
} as const

export const placeholderLook = { color: /* @__PURE__ */ placeholderColor(), opacity: 1 } as const

/** A box of text as tall as a button of the same size. */
export const boxLook = {
  tone: '$primary',
  boxSizing: 'border-box',
  width: '100%',
  minWidth: 0,
  margin: 0,
  paddingBlock: 0,
  border: `1px solid ${LINE}`,
  borderRadius: '$md',
  backgroundColor: BOX_FILL,
  color: '$text',
  fontFamily: '$sans',
  fontWeight: '$regular',
  lineHeight: '$tight',
  verticalAlign: 'middle',
  ...outlineColors,
  '&::placeholder': placeholderLook,
  '&:is(:focus-visible,:has(input:focus-visible))': {
    outline: '2px solid $tone$edge',
    outlineOffset: -1,
  },
  // What cannot be typed in is flat and grey.
  '&:is(:disabled,[readonly],[data-readonly],:has(> input:where(:disabled,[readonly])),[data-disabled])':
    {
      '--ht-line': '$border',
      '--ht-fill': 'color-mix(in srgb,$background,$text 6%)',
    },
  '&:is(:disabled,[data-disabled],:has(> input:disabled))': { opacity: 0.6, cursor: 'not-allowed' },
  // iOS zooms the page to a control whose text is smaller.
  '@media (pointer:coarse)': { '&[data-size]': { fontSize: 'max(16px,$md)' } },
  variants: {
    variant: {
      outline: { '--ht-fill': '$background' },
      soft: { '--ht-fill': '$tone$soft', '--ht-line': '$tone$edge' },
    },
    size: controlSizes,
  },
  defaultVariants: { variant: 'outline', size: 'md' },
} as const

/** An input with no look of its own, inside a box that has one. */
export const bareInput = {
  flex: '1 1 4em',
  alignSelf: 'stretch',
  // A percentage keeps its natural width where the box shrinks to fit, and lets it give way.
  width: '100%',
  minWidth: 0,
  margin: 0,
  padding: 0,
  border: 0,
  outline: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  textOverflow: 'ellipsis',
  cursor: 'inherit',
  '&::placeholder': placeholderLook,
} as const
