import { Dialog as Base } from '@base-ui/react/dialog'
import type { ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { AutoDirection } from '../_element/direction.js'
import { triggerPart, type PopupButtonProps } from '../_popup/buttons.js'
import type { OpenProps } from '../_popup/props.js'

export * from './parts.js'

/** The props of `Dialog.Root`. */
export interface RootProps extends OpenProps<Base.Root.ChangeEventDetails> {
  /** Keeps the dialog open when the backdrop is pressed. */
  disablePointerDismissal?: boolean | undefined
}

/** Holds a modal dialog's state. It renders no element. */
export function Root(props: RootProps): ReactNode {
  return (
    <AutoDirection>
      <Base.Root {...props} />
    </AutoDirection>
  )
}

/** The props of `Dialog.Trigger`. */
export interface TriggerProps extends PopupButtonProps {}

/** The button that opens the dialog: a `Button`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ triggerPart(
  'dialog-trigger',
  Base.Trigger,
)
