import { Accordion as Base } from '@base-ui/react/accordion'
import { createElement, type ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import type { CssComponent } from '../../style/types/component.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import type { Added } from '../../style/types/check-looks.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import { enclosed } from '../_element/text.js'
import { ink } from '../_look/colors.js'
import { CHEVRON_DOWN, Icon } from '../_look/icon.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { focusRing, REDUCED_MOTION } from '../_look/styles.js'

/** The props of `Accordion.Root`. */
export interface RootProps<Value extends string = string>
  extends
    ColorProp,
    SizeProp<'Accordion.Root'>,
    BaseProps<
      typeof Base.Root,
      'value' | 'defaultValue' | 'onValueChange' | 'orientation' | 'loopFocus'
    > {
  /**
   * `outline` draws a box round the items; `ghost` has only the lines between them.
   * @default 'outline'
   */
  variant?: Responsive<'outline' | 'ghost' | Added<'Accordion.Root', 'variant'>> | undefined
  /** The open items, when you hold that state. */
  value?: readonly Value[] | undefined
  /** The items that are open at first. */
  defaultValue?: readonly NoInfer<Value>[] | undefined
  /** Called with the items that are now open. */
  onValueChange?: ((value: Value[], details: Base.Root.ChangeEventDetails) => void) | undefined
}

/** The type of `Root`, and of what `styled` makes from it. */
export interface Root<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<RootProps, Own> {
  <Value extends string = string, const C = unknown>(
    props: GenericProps<RootProps<Value>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: Root<NextOwn<this>, NextSystem<this>>
}

/** Sections that open one at a time, or several with `multiple`. */
export const Root: Root = /* @__PURE__ */ basePart('accordion', Base.Root, {
  tone: '$primary',
  boxSizing: 'border-box',
  minWidth: 0,
  lineHeight: '$normal',
  overflowWrap: 'anywhere',
  variants: {
    variant: { outline: { border: '1px solid $border', borderRadius: '$lg' }, ghost: {} },
    size: {
      sm: { fontSize: '$sm', '--_accordion-block': '$space$2', '--_accordion-inline': '$space$3' },
      md: { fontSize: '$sm', '--_accordion-block': '$space$3', '--_accordion-inline': '$space$4' },
      lg: { fontSize: '$md', '--_accordion-block': '$space$4', '--_accordion-inline': '$space$5' },
    },
  },
  defaultVariants: { variant: 'outline', size: 'md' },
}) as never

/** The props of `Accordion.Item`. */
export interface ItemProps extends BaseProps<typeof Base.Item, 'value'> {
  /** Names the item in the root's `value`. */
  value?: string | undefined
}

/** One section: a trigger and its panel. */
export const Item: CssComponent<ItemProps> = /* @__PURE__ */ basePart('accordion-item', Base.Item, {
  '&:where(:not(:first-child))': { borderTop: '1px solid $border' },
})

const Header: CssComponent<Base.Header.Props> = /* @__PURE__ */ basePart(
  'accordion-header',
  Base.Header,
  {
    margin: 0,
    color: 'inherit',
    font: 'inherit',
  },
)

/** The props of `Accordion.Trigger`. */
export interface TriggerProps extends BaseProps<typeof Base.Trigger> {
  /**
   * The level of the heading that holds the button.
   * @default 3
   */
  level?: 1 | 2 | 3 | 4 | 5 | 6 | undefined
}

/** The heading of a section, which opens and closes it. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ basePart(
  'accordion-trigger',
  Base.Trigger,
  {
    display: 'flex',
    alignItems: 'center',
    gap: '$2',
    boxSizing: 'border-box',
    width: '100%',
    margin: 0,
    padding: 'var(--_accordion-block) var(--_accordion-inline)',
    border: 0,
    borderRadius: 'calc($lg - 1px)',
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    fontWeight: '$medium',
    textAlign: 'start',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
    '&:where(:hover:not(:disabled,[data-disabled]))': { color: ink('$tone$text') },
    '&:focus-visible': { ...focusRing, outlineOffset: -2 },
    '&:disabled,&[data-disabled]': { opacity: 0.5, cursor: 'not-allowed' },
    '& > svg': { flex: 'none' },
    '& > [data-chevron]': {
      marginInlineStart: 'auto',
      transition: 'rotate $normal',
      [REDUCED_MOTION]: { transition: 'none' },
    },
    '&[data-panel-open] > [data-chevron]': { rotate: '180deg' },
  },
  {
    render: (base, { level = 3, children, ...props }) => (
      <Header render={createElement(`h${level as number}`)}>
        {inSlot(base, {
          ...props,
          children: (
            <>
              {enclosed(children)}
              <Icon path={CHEVRON_DOWN} data-chevron="" />
            </>
          ),
        })}
      </Header>
    ),
  },
)

/** The props of `Accordion.Panel`. */
export interface PanelProps extends BaseProps<typeof Base.Panel> {}

/** What a section holds. */
export const Panel: CssComponent<PanelProps> = /* @__PURE__ */ basePart(
  'accordion-panel',
  Base.Panel,
  {
    height: 'var(--accordion-panel-height)',
    overflow: 'hidden',
    transition: 'height $normal ease-out',
    '&[data-starting-style],&[data-ending-style]': { height: 0 },
    // Padding on the panel itself would keep it from closing fully.
    '& > div': { padding: '$1 var(--_accordion-inline) var(--_accordion-inline)' },
    [REDUCED_MOTION]: { transition: 'none' },
  },
  {
    render: (base, props) =>
      inSlot(base, { ...props, children: <div>{props.children as ReactNode}</div> }),
  },
)
