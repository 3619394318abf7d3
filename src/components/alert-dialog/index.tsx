import { AlertDialog as Base } from '@base-ui/react/alert-dialog'
import type { ReactNode } from 'react'
import type { CssComponent } from '../../style/types/component.js'
import { AutoDirection } from '../_element/direction.js'
import { triggerPart, type PopupButtonProps } from '../_popup/buttons.js'
import type { OpenProps } from '../_popup/props.js'

export * from '../dialog/parts.js'

/** The props of `AlertDialog.Root`. */
export interface RootProps extends OpenProps<Base.Root.ChangeEventDetails> {}

/** Holds the state of a dialog that needs an answer: a press outside does not close it. */
export function Root(props: RootProps): ReactNode {
  return (
    <AutoDirection>
      <Base.Root {...props} />
    </AutoDirection>
  )
}

/** The props of `AlertDialog.Trigger`. */
export interface TriggerProps extends PopupButtonProps {}

/** The button that asks the question: a `Button`, or what `render` gives. */
export const Trigger: CssComponent<TriggerProps> = /* @__PURE__ */ triggerPart(
  'alert-dialog-trigger',
  Base.Trigger,
)
