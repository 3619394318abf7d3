import type { Styles } from '../../style/compile/tree.js'
import type { Config } from '../../style/recipe/config.js'
import { focusRing, FORCED_COLORS } from '../_look/styles.js'
import { dimmed, outlineColors, systemColors } from './styles.js'

/** Type sizes, and `--ht-box`: the side of a checkbox, a radio or a slider's thumb. */
export const checkSizes = {
  variants: {
    size: {
      sm: { fontSize: '$xs', '--ht-box': 'calc($space$4*.875)' },
      md: { fontSize: '$sm', '--ht-box': 'calc($space$4*1.125)' },
      lg: { fontSize: '$md', '--ht-box': '$space$5' },
    },
  },
  defaultVariants: { size: 'md' },
}

// Not `:indeterminate` alone, which also matches every radio of a group with none chosen.
export const ON = ':is(:checked,[type=checkbox]:indeterminate)'

/** A native input, with `input` laid over its styles, level with the first line of its label. */
export const checkLook = (input: Styles): Config => ({
  ...outlineColors(),
  position: 'relative',
  display: 'inline-grid',
  gridTemplateColumns: 'auto minmax(0,1fr)',
  alignContent: 'start',
  alignItems: 'start',
  width: 'fit-content',
  maxWidth: '100%',
  margin: 0,
  fontFamily: '$sans',
  lineHeight: '$normal',
  verticalAlign: 'middle',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '&:has(> :disabled)': dimmed,
  '& > input,& > svg': {
    gridArea: '1/1',
    boxSizing: 'border-box',
    width: 'var(--ht-box)',
    height: 'var(--ht-box)',
    margin: 'calc((1lh - var(--ht-box))/2) 0',
  },
  '& > span,& > small': { gridColumn: '2', paddingInlineStart: '.6em' },
  '& > small': { color: 'var(--ht-ink,$muted)', fontSize: 'max($xs,.92em)', lineHeight: 'inherit' },
  '& > input': {
    appearance: 'none',
    display: 'grid',
    padding: 0,
    border: '1px solid var(--ht-line)',
    backgroundColor: '$background',
    font: 'inherit',
    cursor: 'inherit',
    ...input,
  },
  '& > input:focus-visible': focusRing,
  [`& > input${ON}`]: {
    borderColor: 'var(--ht-edge)',
    backgroundColor: 'var(--ht-color)',
    '&:enabled:hover': { backgroundColor: 'var(--ht-hover)' },
    '&:enabled:active': { backgroundColor: 'var(--ht-pressed)' },
  },
  [FORCED_COLORS]: {
    '& > input,& > svg': systemColors,
    '& > input': { backgroundColor: 'Canvas' },
  },
})

/** `checkLook` for a control that stands alone, and so has a size of its own. */
export const singleCheckLook = (input: Styles, own: Styles = {}): Config => ({
  ...checkLook(input),
  ...own,
  ...checkSizes,
})
