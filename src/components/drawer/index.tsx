import { Drawer as Base } from '@base-ui/react/drawer'
import type { ReactNode } from 'react'
import { part } from '../../style/part.js'
import type { CssComponent } from '../../style/types/component.js'
import { basePart, inSlot, type BaseProps } from '../_element/base-part.js'
import type { SizeProp } from '../_look/props.js'
import { triggerPart, type PopupButtonProps } from '../_popup/buttons.js'
import { ThemedPortal } from '../_popup/portal.js'
import type { ContainerProp } from '../_popup/props.js'
import { backdropLook, panelLook, viewportLook } from './styles.js'

export { Actions, Close, Description, Title } from '../dialog/parts.js'
export type { CloseProps, DescriptionProps, TitleProps } from '../dialog/parts.js'
export { Root, type RootProps } from './client.js'

/** The props of `Drawer.Trigger`. */
export interface TriggerProps extends PopupButtonProps {}

/** The button that opens the drawer: a `Button`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ triggerPart(
  'drawer-trigger',
  Base.Trigger,
)

const Backdrop = /* @__PURE__ */ part('drawer-backdrop', Base.Backdrop, backdropLook)
const Viewport = /* @__PURE__ */ part('drawer-viewport', Base.Viewport, viewportLook)

/** The props of `Drawer.Content`. Its `size` sets the width. */
export interface ContentProps
  extends SizeProp<'Drawer.Content'>, ContainerProp, BaseProps<typeof Base.Popup> {}

/** The panel: a column that scrolls, and that a swipe towards its edge closes. */
export const Content: CssComponent<ContentProps> = /* @__PURE__ */ basePart(
  'drawer-content',
  Base.Popup,
  panelLook,
  {
    render: (base, { container, children, ...props }) => (
      <ThemedPortal portal={Base.Portal} container={container as ContainerProp['container']}>
        <Backdrop forceRender />
        <Viewport>
          {inSlot(base, {
            ...props,
            // In here, a mouse selects text and does not drag the panel.
            children: <Base.Content data-body="">{children as ReactNode}</Base.Content>,
          })}
        </Viewport>
      </ThemedPortal>
    ),
  },
)
