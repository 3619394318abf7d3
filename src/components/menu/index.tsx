import { Menu as Base } from '@base-ui/react/menu'
import { createElement, type ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import type {
  GenericComponent,
  GenericProps,
  NextOwn,
  NextSystem,
} from '../../style/types/restyled.js'
import type { AnySystem, RegisteredSystem } from '../../style/types/system.js'
import { basePart, type BaseProps } from '../_element/base-part.js'
import { enclosed } from '../_element/text.js'
import { MUTED } from '../_look/colors.js'
import { CHEVRON_DOWN, Icon } from '../_look/icon.js'
import type { ColorProp, SizeProp } from '../_look/props.js'
import type { PlacementProps } from '../_popup/anchored.js'
import { asTrigger, OF_BUTTON, type PopupButtonProps } from '../_popup/buttons.js'
import type { OpenProps } from '../_popup/props.js'
import { MenuPopup, MenuRoot } from './client.js'

export * from './parts.js'

/** The props of `Menu.Root`. */
export interface RootProps
  extends
    OpenProps<Base.Root.ChangeEventDetails>,
    Pick<Base.Root.Props, 'modal' | 'loopFocus' | 'disabled'> {}

/** Holds a menu's state. It renders no element. */
export const Root: (props: RootProps) => ReactNode = MenuRoot

/** The props of `Menu.SubmenuRoot`. */
export interface SubmenuRootProps extends OpenProps<Base.SubmenuRoot.ChangeEventDetails> {}

/** Holds a `Menu.SubmenuTrigger` and the `Menu.Content` that it opens. */
export const SubmenuRoot: (props: SubmenuRootProps) => ReactNode = Base.SubmenuRoot

/** The props of `Menu.Trigger`. */
export interface TriggerProps
  extends PopupButtonProps, Pick<Base.Trigger.Props, 'openOnHover' | 'delay' | 'closeDelay'> {}

/** The button that opens the menu: a `Button` with a chevron, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ basePart(
  'menu-trigger',
  Base.Trigger,
  { '& > [data-chevron]': { marginInline: '-.1em -.3em' } },
  {
    passes: OF_BUTTON,
    render(base, props) {
      const children = (
        <>
          {enclosed(props.children)}
          <Icon path={CHEVRON_DOWN} data-chevron="" />
        </>
      )
      return asTrigger(base, props.render ? props : { ...props, children })
    },
  },
)

/** The props of `Menu.Content`. A submenu takes `color` and `size` from the menu around it. */
export interface ContentProps
  extends ColorProp, SizeProp<'Menu.Content'>, PlacementProps, BaseProps<typeof Base.Popup> {}

/** The list of rows, highlighted in `$primary` by default. */
export const Content: CssComponent<ContentProps> = /* @__PURE__ */ basePart(
  'menu-content',
  MenuPopup,
  {},
  { passes: ['color', 'size'], render: createElement },
)

/** The props of `Menu.Group`. */
export interface GroupProps extends BaseProps<typeof Base.Group> {}

/** Rows that belong together, named by a `Menu.GroupLabel`. */
export const Group: CssComponent<GroupProps> = /* @__PURE__ */ basePart(
  'menu-group',
  Base.Group,
  {},
)

/** The props of `Menu.GroupLabel`. */
export interface GroupLabelProps extends BaseProps<typeof Base.GroupLabel> {}

/** The name of the `Menu.Group` or `Menu.RadioGroup` that holds it. */
export const GroupLabel: CssComponent<GroupLabelProps> = /* @__PURE__ */ basePart(
  'menu-group-label',
  Base.GroupLabel,
  {
    padding: '$1 calc($2 + 1px)',
    color: MUTED,
    fontSize: '$xs',
    fontWeight: '$medium',
    cursor: 'default',
  },
)

/** The props of `Menu.RadioGroup`. */
export interface RadioGroupProps<Value extends string = string> extends BaseProps<
  typeof Base.RadioGroup,
  'value' | 'defaultValue' | 'onValueChange'
> {
  /** The chosen row. Hold it in your state: a closed menu forgets its own. */
  value?: Value | undefined
  /** The row that is chosen each time the menu opens. */
  defaultValue?: NoInfer<Value> | undefined
  /** Called with the row that was chosen. */
  onValueChange?: ((value: Value, details: Base.RadioGroup.ChangeEventDetails) => void) | undefined
}

/** The type of `RadioGroup`, and of what `styled` makes from it. */
export interface RadioGroup<
  Own = {},
  in out S extends AnySystem = RegisteredSystem,
> extends GenericComponent<RadioGroupProps, Own> {
  <Value extends string = string, const C = unknown>(
    props: GenericProps<RadioGroupProps<Value>, Own, C, S>,
  ): ReactNode
  readonly '~restyled'?: RadioGroup<NextOwn<this>, NextSystem<this>>
}

/** Rows of which one is chosen. */
export const RadioGroup: RadioGroup = /* @__PURE__ */ basePart(
  'menu-radio-group',
  Base.RadioGroup,
  {},
) as never

/** The props of `Menu.Separator`. */
export interface SeparatorProps extends BaseProps<typeof Base.Separator, 'orientation'> {}

/** A line between rows. */
export const Separator: CssComponent<SeparatorProps> = /* @__PURE__ */ basePart(
  'menu-separator',
  Base.Separator,
  { margin: '$1 -$1', borderTop: '1px solid $border' },
)
