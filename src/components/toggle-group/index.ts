import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { LINE } from '../_form/colors.js'
import { outlineColors } from '../_form/styles.js'
import type { ItemValue } from '../_list/items.js'
import { MUTED } from '../_look/colors.js'
import { dimmed, fills, focusRing, FORCED_COLORS, printed, unsqueezed } from '../_look/styles.js'
import { ToggleGroupRoot } from './client.js'
import type { ToggleGroupProps } from './props.js'

export type * from './props.js'

const PRESSED = '& > [aria-pressed=true]'

/** The type of `ToggleGroup`, and of what `styled` makes from it. */
export interface ToggleGroup<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<ToggleGroupProps, Own> {
  <
    const Value extends ItemValue,
    Multiple extends boolean = false,
    const Given = never,
    const C = unknown,
  >(
    props: GenericProps<ToggleGroupProps<Value, Multiple, Given>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: ToggleGroup<NextOwn<this>, NextSystem<this>>
}

/** A row of buttons of which one stays pressed, or with `multiple` any number. */
export const ToggleGroup = /* @__PURE__ */ part('toggle-group', ToggleGroupRoot, {
  tone: '$primary',
  position: 'relative',
  display: 'inline-flex',
  flexWrap: 'wrap',
  gap: 2,
  boxSizing: 'border-box',
  width: 'fit-content',
  ...unsqueezed,
  padding: 2,
  border: `1px solid ${LINE}`,
  borderRadius: '$md',
  backgroundColor: '$background',
  fontFamily: '$sans',
  fontWeight: '$medium',
  lineHeight: '$tight',
  verticalAlign: 'middle',
  ...printed,
  ...outlineColors,
  '& > input': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    padding: 0,
    border: 0,
    opacity: 0,
    pointerEvents: 'none',
  },
  '& > :where(button)': {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    gap: '.5em',
    flex: 'auto',
    boxSizing: 'border-box',
    margin: 0,
    paddingBlock: 0,
    border: '1px solid transparent',
    borderRadius: 'calc($md - 3px)',
    backgroundColor: 'transparent',
    color: MUTED,
    font: 'inherit',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
  },
  '& > [aria-pressed=false]:enabled:hover': { backgroundColor: '$tone$soft', color: '$text' },
  '& > button > svg': { flex: 'none' },
  '& > button > svg:not([width])': { width: '1.15em', height: '1.15em' },
  '& > :focus-visible': { ...focusRing, outlineOffset: 1, position: 'relative' },
  '&[data-disabled],&:not([data-disabled]) > button:disabled': dimmed,
  '& > :disabled': { cursor: 'not-allowed' },
  [FORCED_COLORS]: {
    '& > button[aria-pressed=false]': { borderColor: 'Canvas' },
    '& > button[aria-pressed=true]': {
      forcedColorAdjust: 'none',
      borderColor: 'Highlight',
      outlineColor: 'CanvasText',
      backgroundColor: 'Highlight',
      color: 'HighlightText',
    },
  },
  variants: {
    variant: {
      solid: { [PRESSED]: fills.solid },
      soft: { [PRESSED]: { ...fills.soft, borderColor: '$tone$edge' } },
    },
    size: {
      sm: { fontSize: '$xs', '& > button': { minHeight: 'calc($7 - 6px)', paddingInline: '$2' } },
      md: { fontSize: '$sm', '& > button': { minHeight: 'calc($9 - 6px)', paddingInline: '$3' } },
      lg: { fontSize: '$md', '& > button': { minHeight: 'calc($11 - 6px)', paddingInline: '$4' } },
    },
  },
  defaultVariants: { variant: 'soft', size: 'md' },
}) as unknown as ToggleGroup
