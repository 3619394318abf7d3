import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { Styles } from '../../style/compile/tree.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { dimmed, outlineColors } from '../_form/styles.js'
import type { ItemValue } from '../_list/items.js'
import type { Size } from '../_look/props.js'
import { controlSizes, fills, focusRing, FORCED_COLORS } from '../_look/styles.js'
import { ToggleGroupRoot } from './client.js'
import type { ToggleGroupProps } from './props.js'

export type * from './props.js'

const PRESSED = '& > [aria-pressed=true]'

function sized(size: Size): Styles {
  const { paddingInline, ...frame } = controlSizes[size]
  return { ...frame, '& > button': { paddingInline, minHeight: `calc(${frame.minHeight} - 6px)` } }
}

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
export const ToggleGroup = /* @__PURE__ */ part(
  'toggle-group',
  ToggleGroupRoot,
  {
    ...outlineColors(),
    position: 'relative',
    display: 'inline-flex',
    flexWrap: 'wrap',
    gap: 2,
    boxSizing: 'border-box',
    width: 'fit-content',
    maxWidth: '100%',
    padding: 2,
    border: '1px solid var(--ht-line)',
    borderRadius: '$md',
    backgroundColor: '$background',
    fontFamily: '$sans',
    fontWeight: '$medium',
    lineHeight: '$tight',
    verticalAlign: 'middle',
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
      color: '$muted',
      font: 'inherit',
      overflowWrap: 'anywhere',
      cursor: 'pointer',
    },
    '& > [aria-pressed=false]:enabled:hover': { backgroundColor: 'var(--ht-soft)', color: '$text' },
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
        soft: { [PRESSED]: { ...fills.soft, borderColor: 'var(--ht-edge)' } },
      },
      size: { sm: sized('sm'), md: sized('md'), lg: sized('lg') },
    },
    defaultVariants: { variant: 'soft', size: 'md' },
  },
  { color: '$primary' },
) as unknown as ToggleGroup
