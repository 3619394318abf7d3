import { LINE } from '../_form/colors.js'
import { checkSizes } from '../_form/check-styles.js'
import { INK } from '../_look/colors.js'
import { focusRing, FORCED_COLORS } from '../_look/styles.js'

const { sm, md, lg } = checkSizes.variants.size

/** The labels of a radio group, drawn as cards in a grid. */
export const cardsLook = {
  tone: '$primary',
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit,minmax(min(100%,12em),1fr))',
  minWidth: 0,
  '& > label': {
    [INK]: 'initial',
    gridTemplateColumns: 'minmax(0,1fr) auto',
    gap: '2px $3',
    boxSizing: 'border-box',
    width: 'auto',
    padding: 'var(--_card-padding)',
    border: '1px solid $border',
    borderRadius: '$lg',
    backgroundColor: '$background',
    color: '$text',
    '& > input': { gridColumn: '2' },
    '& > span,& > small': { paddingInlineStart: 0 },
    '& > span': { gridArea: '1/1', fontWeight: '$medium' },
    '& > small': { gridColumn: '1/-1' },
    '&:hover:has(> :enabled),&:has(> :user-invalid)': { borderColor: LINE },
    '&:has(> input:checked[type])': {
      borderColor: '$tone$edge',
      boxShadow: 'inset 0 0 0 1px $tone$edge',
      [FORCED_COLORS]: { borderColor: 'Highlight' },
    },
    '&:has(> :focus-visible)': focusRing,
    '& > input:focus-visible': { outline: 0 },
  },
  '&[aria-invalid=true] > label': { borderColor: LINE },
  variants: {
    columns: (count: string) => ({
      gridTemplateColumns: `repeat(${Math.max(1, Number.parseInt(count) || 1)},minmax(0,1fr))`,
    }),
    size: {
      sm: { ...sm, gap: '$2', '--_card-padding': '$space$2 $space$3' },
      md: { ...md, gap: '$3', '--_card-padding': '$space$3 $space$4' },
      lg: { ...lg, gap: '$4', '--_card-padding': '$space$4 $space$5' },
    },
  },
  defaultVariants: { size: 'md' },
} as const
