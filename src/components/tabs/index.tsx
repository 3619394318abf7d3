import { Tabs as Base } from '@base-ui/react/tabs'
import type { ReactNode } from 'react'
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
import { basePart, type BaseProps } from '../_element/base-part.js'
import { AutoDirection } from '../_element/direction.js'
import { DirectionSlot } from '../_element/slot.js'
import { ink, MUTED } from '../_look/colors.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { focusRing, FORCED_COLORS, printed } from '../_look/styles.js'

const VERTICAL = '&:where([data-orientation=vertical])'

/** The props of `Tabs.Root`. */
export interface RootProps<Value extends string = string>
  extends
    ColorProp,
    SizeProp<'Tabs.Root'>,
    BaseProps<typeof Base.Root, 'value' | 'defaultValue' | 'onValueChange'> {
  /**
   * How the chosen tab shows: `outline` draws a line beside it, `solid` fills it.
   * @default 'outline'
   */
  variant?: Responsive<'outline' | 'solid' | Added<'Tabs.Root', 'variant'>> | undefined
  /** The chosen tab, when you hold that state. */
  value?: Value | undefined
  /** The tab chosen at first. Without it, a server renders no panel. */
  defaultValue?: NoInfer<Value> | undefined
  /** Called with the tab that was chosen. */
  onValueChange?: ((value: Value, details: Base.Root.ChangeEventDetails) => void) | undefined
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

/** Holds a list of tabs and their panels, in `$primary` by default. */
export const Root: Root = /* @__PURE__ */ basePart(
  'tabs',
  Base.Root,
  {
    tone: '$primary',
    minWidth: 0,
    [VERTICAL]: { display: 'flex', alignItems: 'start', gap: '$5' },
    // The root hands its size and variant down as variables, which tabs within tabs set afresh.
    variants: {
      variant: {
        outline: {
          '--_tab-line': '1px',
          '--_tab-gap': '0px',
          '--_tab-ring': '-5px',
          '--_tab-fill': 'transparent',
          '--_tab-edge': 'transparent',
          '--_tab-text': ink('$tone$text'),
        },
        solid: {
          '--_tab-line': '0px',
          '--_tab-gap': '$space$1',
          '--_tab-ring': '2px',
          '--_tab-fill': '$tone$fill',
          '--_tab-edge': '$tone$edge',
          '--_tab-text': '$tone$on',
        },
      },
      size: {
        sm: {
          '--_tab-height': '$space$7',
          '--_tab-padding': '$space$2',
          '--_tab-font': '$fontSizes$xs',
        },
        md: {
          '--_tab-height': '$space$9',
          '--_tab-padding': '$space$3',
          '--_tab-font': '$fontSizes$sm',
        },
        lg: {
          '--_tab-height': '$space$11',
          '--_tab-padding': '$space$4',
          '--_tab-font': '$fontSizes$md',
        },
      },
    },
    defaultVariants: { variant: 'outline', size: 'md' },
  },
  {
    render(base, props) {
      // With no tab left to choose, Base UI reports `null`, which is no tab's value.
      const report = props.onValueChange as RootProps['onValueChange']
      const onValueChange: Base.Root.Props['onValueChange'] =
        report && ((value: string | null, details) => value !== null && report(value, details))
      return (
        <AutoDirection>
          <DirectionSlot {...props} base={base} onValueChange={onValueChange} />
        </AutoDirection>
      )
    },
  },
) as never

/** The props of `Tabs.List`. */
export interface ListProps extends BaseProps<typeof Base.List> {}

/** The row or column of tabs. A row that does not fit scrolls. */
export const List: CssComponent<ListProps> = /* @__PURE__ */ basePart('tabs-list', Base.List, {
  display: 'flex',
  gap: 'var(--_tab-gap)',
  // Room for a focus ring, which the scrolling would clip.
  marginBlock: 'calc(-1*var(--_tab-gap))',
  marginInlineStart: 'calc(-1*var(--_tab-gap))',
  padding: 'var(--_tab-gap)',
  overflowX: 'auto',
  scrollbarWidth: 'thin',
  boxShadow: 'inset 0 calc(-1*var(--_tab-line)) $border',
  [VERTICAL]: {
    flex: 'none',
    flexDirection: 'column',
    maxWidth: '40%',
    boxShadow: 'inset calc(-1*var(--_tab-line)) 0 $border',
    '&:dir(rtl)': { boxShadow: 'inset var(--_tab-line) 0 $border' },
  },
})

/** The props of `Tabs.Tab`. */
export interface TabProps extends BaseProps<typeof Base.Tab, 'value'> {
  /** Names the tab, and the panel that it shows. */
  value: string
}

/** One tab. */
export const Tab: CssComponent<TabProps> = /* @__PURE__ */ basePart('tabs-tab', Base.Tab, {
  position: 'relative',
  display: 'flex',
  flex: 'none',
  alignItems: 'center',
  gap: '.5em',
  boxSizing: 'border-box',
  maxWidth: '100%',
  minHeight: 'calc(var(--_tab-height) + 4*var(--_tab-line))',
  margin: 0,
  padding: '$1 var(--_tab-padding)',
  border: '1px solid transparent',
  borderRadius: '$md',
  backgroundColor: 'transparent',
  color: ink(MUTED),
  font: '$fontWeights$medium var(--_tab-font)/$lineHeights$tight $fonts$sans',
  textAlign: 'start',
  textDecoration: 'none',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '&:where(:hover:not(:disabled,[data-disabled]))': { color: ink('$text') },
  '&:focus-visible': { ...focusRing, outlineOffset: 'var(--_tab-ring)' },
  '&:disabled,&[data-disabled]': { opacity: 0.5, cursor: 'not-allowed' },
  '&[data-active]': {
    borderColor: 'var(--_tab-edge)',
    backgroundColor: 'var(--_tab-fill)',
    color: 'var(--_tab-text)',
    ...printed,
    '&::after': {
      content: '""',
      position: 'absolute',
      inset: -1,
      border: '0 solid $tone$edge',
      borderBottomWidth: 'calc(2*var(--_tab-line))',
    },
    '&[data-orientation=vertical]::after': {
      borderBottomWidth: 0,
      borderInlineEndWidth: 'calc(2*var(--_tab-line))',
    },
  },
  [FORCED_COLORS]: {
    borderColor: 'Canvas',
    '&[data-active]': {
      forcedColorAdjust: 'none',
      borderColor: 'Highlight',
      backgroundColor: 'Highlight',
      color: 'HighlightText',
      '&::after': { display: 'none' },
      '&:focus-visible': { outlineColor: 'HighlightText', outlineOffset: -4 },
    },
  },
})

/** The props of `Tabs.Panel`. */
export interface PanelProps extends BaseProps<typeof Base.Panel, 'value'> {
  /** The tab that shows this panel. */
  value: string
}

/** What a tab shows. */
export const Panel: CssComponent<PanelProps> = /* @__PURE__ */ basePart('tabs-panel', Base.Panel, {
  flex: 1,
  minWidth: 0,
  marginTop: '$4',
  borderRadius: '$sm',
  overflowWrap: 'anywhere',
  [VERTICAL]: { marginTop: 0 },
  '&:focus-visible': focusRing,
})
