import type { ColorProp, SizeProp } from '../_look/props.js'
import type { ContainerProp } from '../_popup/props.js'

/** The props that a control with a list in a popup shares. */
export interface PopupProps extends ContainerProp {
  /** Whether the list is open, when you hold that yourself. */
  open?: boolean | undefined
  /** Whether the list is open at first. */
  defaultOpen?: boolean | undefined
  /** Called when the list opens or closes. */
  onOpenChange?: ((open: boolean) => void) | undefined
}

/** The props that go to the Base UI root of such a control. */
export const OF_LIST_ROOT = [
  'name',
  'form',
  'required',
  'disabled',
  'readOnly',
  'autoComplete',
  'multiple',
  'open',
  'defaultOpen',
] as const

/** A popup lies outside its control, so the client half is passed these to give to it. */
export const OF_POPUP = ['color', 'size'] as const

export interface PopupLookProps extends ColorProp, SizeProp {}
