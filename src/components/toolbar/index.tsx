import type { Toggle as BaseToggle } from '@base-ui/react/toggle'
import { Toolbar as Base } from '@base-ui/react/toolbar'
import type { ElementType, ReactNode } from 'react'
import type { Responsive } from '../../style/breakpoints.js'
import type { Props } from '../../style/component.js'
import type { Added } from '../../style/types/check-looks.js'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, type BaseProps } from '../_element/base-part.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import { FORCED_COLORS, printed } from '../_look/styles.js'
import { OF_BUTTON, type PopupButtonProps } from '../_popup/buttons.js'
import type { ButtonProps as LookProps } from '../button/index.js'
import { ToolbarItem, ToolbarRoot, ToolbarToggle } from './client.js'

const row = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '$1',
  minWidth: 0,
  '&[data-orientation=vertical]': { flexFlow: 'column', alignItems: 'stretch' },
} as const

/** The props of `Toolbar.Root`. Its buttons take its `color`, `$neutral` by default, and `size`. */
export interface RootProps extends ColorProp, SizeProp<'Button'>, BaseProps<typeof Base.Root> {
  /**
   * `outline` draws a box round it.
   * @default 'outline'
   */
  variant?: Responsive<'outline' | 'ghost' | Added<'Toolbar.Root', 'variant'>> | undefined
}

/** Controls that share one tab stop, with arrow keys between them. Name it with `aria-label`. */
export const Root: CssComponent<RootProps> = /* @__PURE__ */ basePart(
  'toolbar',
  Base.Root,
  {
    ...row,
    boxSizing: 'border-box',
    width: 'fit-content',
    maxWidth: '100%',
    variants: {
      variant: {
        outline: { padding: '$1', border: '1px solid $border', borderRadius: '$lg' },
        ghost: {},
      },
      size: {
        sm: { '--_tool-side': '$space$7' },
        md: { '--_tool-side': '$space$9' },
        lg: { '--_tool-side': '$space$11' },
      },
    },
    defaultVariants: { variant: 'outline', size: 'md' },
  },
  { passes: ['color', 'size'], render: (base, props) => <ToolbarRoot {...props} base={base} /> },
)

/** Tighter than a lone button, and square when it is an icon with an `aria-label`. */
const item = {
  '&.ht-button': { paddingInline: '.75em' },
  '&.ht-button[aria-label]': { minWidth: 'var(--_tool-side)', paddingInline: '.25em' },
} as const

const asItem = (base: ElementType, props: Props): ReactNode => (
  <ToolbarItem {...props} base={base} />
)

/** The props of `Toolbar.Button`. It is `ghost` by default. */
export interface ButtonProps extends PopupButtonProps {}

/** A `Button`, or what `render` gives: `render={<Menu.Trigger variant="ghost">Insert</Menu.Trigger>}`. */
export const Button: CssComponent<ButtonProps> = /* @__PURE__ */ basePart(
  'toolbar-button',
  Base.Button,
  item,
  { passes: OF_BUTTON, render: asItem },
)

/** The props of `Toolbar.Toggle`. */
export interface ToggleProps
  extends
    Omit<PopupButtonProps, 'render' | 'variant'>,
    Pick<BaseToggle.Props, 'pressed' | 'defaultPressed' | 'onPressedChange'> {}

/** A button that stays pressed, such as Bold. For one choice of several, use `ToggleGroup`. */
export const Toggle: CssComponent<ToggleProps> = /* @__PURE__ */ basePart(
  'toolbar-toggle',
  Base.Button,
  {
    ...item,
    '&.ht-button[aria-pressed=true]': {
      borderColor: '$tone$edge',
      backgroundColor: '$tone$softHover',
      ...printed,
      [FORCED_COLORS]: {
        forcedColorAdjust: 'none',
        outlineColor: 'CanvasText',
        backgroundColor: 'Highlight',
        color: 'HighlightText',
      },
    },
  },
  { passes: OF_BUTTON, render: (base, props) => <ToolbarToggle {...props} base={base} /> },
)

/** The props of `Toolbar.Link`. */
export interface LinkProps
  extends Pick<LookProps, 'color' | 'variant' | 'size'>, BaseProps<typeof Base.Link> {}

/** A link drawn as a `Button`. For a router's, give `render={<Button as={Link} … />}`. */
export const Link: CssComponent<LinkProps> = /* @__PURE__ */ basePart(
  'toolbar-link',
  Base.Link,
  item,
  { passes: OF_BUTTON, render: asItem },
)

/** The props of `Toolbar.Group`. */
export interface GroupProps extends BaseProps<typeof Base.Group> {}

/** Items that belong together, named by `aria-label`. `disabled` reaches them all. */
export const Group: CssComponent<GroupProps> = /* @__PURE__ */ basePart(
  'toolbar-group',
  Base.Group,
  row,
)

/** The props of `Toolbar.Separator`. */
export interface SeparatorProps extends BaseProps<typeof Base.Separator, 'orientation'> {}

/** A line across the toolbar. */
export const Separator: CssComponent<SeparatorProps> = /* @__PURE__ */ basePart(
  'toolbar-separator',
  Base.Separator,
  {
    alignSelf: 'stretch',
    margin: '$1',
    border: '0 solid $border',
    '&[data-orientation=vertical]': { borderInlineStartWidth: 1 },
    '&[data-orientation=horizontal]': { borderTopWidth: 1 },
  },
)
