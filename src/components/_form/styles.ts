import type { Styles } from '../../style/compile/tree.js'
import type { Config } from '../../style/recipe/config.js'
import { toneOf } from '../../tokens/tone.js'
import { controlSizes } from '../_look/styles.js'

const edgeOf = (name: string): string | undefined => toneOf(`var(--color-${name})`).edge

const INVALID = '[aria-invalid=true],:user-invalid'

/**
 * Sets `--ht-line`, a control's outline at rest: `$border`, taken as far as 3:1. On an invalid
 * control, it and the focus ring are `$error`. A `Select`'s hidden input follows its button,
 * and a radio's label lies in its group.
 */
export const outlineColors = (): Styles => ({
  '--ht-line': edgeOf('border'),
  '&:hover:where(:not(:disabled,[data-disabled]))': { '--ht-line': '$colors$muted' },
  [`&:is(${INVALID},:has(${INVALID},+ [aria-hidden]:user-invalid),[aria-invalid=true] > label)`]: {
    '--ht-line': 'var(--ht-edge)',
    '--ht-edge': edgeOf('error'),
  },
})

/** For forced colours, which would erase a fill that shows a state: it takes the system's own. */
export const systemColors = {
  forcedColorAdjust: 'none',
  '--ht-color': 'Highlight',
  '--ht-hover': 'Highlight',
  '--ht-pressed': 'Highlight',
  '--ht-on': 'HighlightText',
  '--ht-edge': 'CanvasText',
  '--ht-line': 'CanvasText',
}

export const dimmed = { opacity: 0.5, cursor: 'not-allowed' }

export const placeholderLook = { color: '$muted', opacity: 1 }

/** A box of text as tall as a button of the same size, with `own` styles laid over it. */
export const boxLook = (own: Styles): Config => ({
  ...outlineColors(),
  boxSizing: 'border-box',
  width: '100%',
  minWidth: 0,
  margin: 0,
  paddingBlock: 0,
  border: '1px solid var(--ht-line)',
  borderRadius: '$md',
  color: '$text',
  fontFamily: '$sans',
  fontWeight: '$regular',
  lineHeight: '$tight',
  verticalAlign: 'middle',
  '&::placeholder': placeholderLook,
  '&:is(:focus-visible,:has(input:focus-visible))': {
    outline: '2px solid var(--ht-edge)',
    outlineOffset: -1,
  },
  '&:is(:disabled,:has(input:disabled))': dimmed,
  ...own,
  variants: {
    variant: {
      outline: { backgroundColor: '$background' },
      soft: { '--ht-line': 'var(--ht-edge)', backgroundColor: 'var(--ht-soft)' },
    },
    size: controlSizes,
  },
  defaultVariants: { variant: 'outline', size: 'md' },
})
