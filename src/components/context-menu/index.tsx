import { ContextMenu as Base } from '@base-ui/react/context-menu'
import type { ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, type BaseProps } from '../_element/base-part.js'
import { AutoDirection } from '../_element/direction.js'
import { DirectionSlot } from '../_element/slot.js'
import type { OpenProps } from '../_popup/props.js'

export { Content, Group, GroupLabel, RadioGroup, Separator, SubmenuRoot } from '../menu/index.js'
export type { ContentProps, GroupLabelProps, GroupProps } from '../menu/index.js'
export type { RadioGroupProps, SeparatorProps, SubmenuRootProps } from '../menu/index.js'
export * from '../menu/parts.js'

/** The props of `ContextMenu.Root`. */
export interface RootProps
  extends
    OpenProps<Base.Root.ChangeEventDetails>,
    Pick<Base.Root.Props, 'loopFocus' | 'disabled'> {}

/** Holds a context menu's state. It renders no element. */
export function Root(props: RootProps): ReactNode {
  return (
    <AutoDirection>
      <Base.Root {...props} />
    </AutoDirection>
  )
}

/** The props of `ContextMenu.Trigger`. */
export interface TriggerProps extends BaseProps<typeof Base.Trigger> {}

/** Where a right click or a long press opens the menu: a `div`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ basePart(
  'context-menu-trigger',
  Base.Trigger,
  {},
  { render: (base, props) => <DirectionSlot {...props} base={base} /> },
)
