import { LINE } from '../_form/colors.js'
import { innerButton } from '../_form/composite-styles.js'
import { outlineColors } from '../_form/styles.js'
import { INK, MUTED } from '../_look/colors.js'
import { dimmed, focusRing } from '../_look/styles.js'

const ZONE = '& > [data-zone]'

const panel = {
  [INK]: 'initial',
  display: 'flex',
  alignItems: 'center',
  boxSizing: 'border-box',
  borderRadius: '$md',
  color: '$text',
} as const

/** A zone to press or to drop on, over the list of its files. */
export const fileInputLook = {
  tone: '$primary',
  display: 'flex',
  flexDirection: 'column',
  gap: '$2',
  boxSizing: 'border-box',
  width: '100%',
  minWidth: 0,
  fontFamily: '$sans',
  lineHeight: '$tight',
  overflowWrap: 'anywhere',
  '&:has(input:disabled)': dimmed,
  '& small': { color: MUTED, fontSize: 'max($xs,.92em)' },
  [ZONE]: {
    ...panel,
    position: 'relative',
    flex: 'auto',
    flexDirection: 'column',
    justifyContent: 'center',
    gap: '$1',
    padding: 'var(--_zone-padding)',
    border: `1px dashed ${LINE}`,
    backgroundColor: 'var(--_zone-fill)',
    textAlign: 'center',
    ...outlineColors,
    '&:has(> :focus-visible),&[data-dragging]': { ...focusRing, outlineOffset: -1 },
    '&[data-dragging]': { backgroundColor: '$tone$soft' },
    '& > input': {
      position: 'absolute',
      inset: 0,
      width: '100%',
      height: '100%',
      margin: 0,
      outline: 0,
      font: 'inherit',
      opacity: 0,
      '&,&::file-selector-button': { cursor: 'pointer' },
      '&:disabled': { pointerEvents: 'none' },
    },
    '& > svg': { width: '1.6em', height: '1.6em', marginBottom: '$1', color: '$tone$text' },
    '& > span': { fontWeight: '$medium' },
  },
  '& > ul': { display: 'grid', gap: '$1', margin: 0, padding: 0, listStyle: 'none' },
  '& > ul > li': {
    ...panel,
    gap: '$2',
    minWidth: 0,
    paddingBlock: '.45em',
    paddingInline: '$3 .45em',
    border: '1px solid $border',
    backgroundColor: '$background',
    '& > svg': { flex: 'none', color: MUTED },
    '& > span': { flex: 1, minWidth: 0 },
    '& > small': { flex: 'none', fontVariantNumeric: 'tabular-nums' },
    '& > button': { ...innerButton, '&:focus-visible': { ...focusRing, outlineOffset: 0 } },
  },
  variants: {
    variant: {
      outline: { '--_zone-fill': '$colors$background' },
      soft: { '--_zone-fill': '$tone$soft' },
    },
    size: {
      sm: { fontSize: '$xs', '--_zone-padding': '$space$3' },
      md: { fontSize: '$sm', '--_zone-padding': '$space$6 $space$4' },
      lg: { fontSize: '$md', '--_zone-padding': '$space$10 $space$6' },
    },
  },
  defaultVariants: { variant: 'outline', size: 'md' },
} as const
