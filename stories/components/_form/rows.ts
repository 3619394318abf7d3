// Rows of the props tables that several form controls share.
import * as control from '../../controls.js'

export const look = { color: control.color('$primary'), size: control.size(), ...control.restyling }

export const boxLook = { variant: control.variant('outline', ['outline', 'soft']), ...look }

export const inForm = {
  name: control.text('The name under which a form submits the value.'),
  disabled: control.flag('Blocks changes, and leaves the value out of a form.'),
}

export const required = control.flag('Stops a form from submitting while there is no value.')
export const readOnly = control.flag('Blocks changes, but keeps focus and the value in a form.')
export const placeholder = control.text('Shown while there is no value.')
export const multiple = control.flag('Lets several items be chosen. The value is then an array.')

export const value = (type: string, reported = type) => ({
  value: control.listed('The value, when you hold it yourself.', type),
  defaultValue: control.listed('The value at first, and after its form is reset.', type),
  onValueChange: control.listed('Called with the new value.', `(value: ${reported}) => void`),
})

export const items = (more = '') =>
  control.data(
    "The choices. The value's type is inferred from them.",
    `(Value | { value, label, ${more}disabled })[]`,
  )

export const groupedItems = control.data(
  "The choices, alone or in groups. The value's type is inferred from them.",
  '(Value | { value, label, disabled } | { label, items })[]',
)

export const popup = {
  open: control.listed('Whether the list is open, when you hold that yourself.', 'boolean'),
  defaultOpen: control.listed('Whether the list is open at first.', 'boolean', 'false'),
  onOpenChange: control.listed('Called when the list opens or closes.', '(open: boolean) => void'),
  container: control.listed('The element to put the list in.', 'HTMLElement | RefObject'),
}

export const text = { placeholder, ...value('string'), ...inForm, required, readOnly, ...boxLook }

export const check = {
  children: control.text('The label.', 'ReactNode'),
  description: control.text('A hint below the label.', 'ReactNode'),
  checked: control.listed('The state, when you hold it yourself.', 'boolean'),
  defaultChecked: control.listed('The state at first, and after a reset.', 'boolean', 'false'),
  onCheckedChange: control.listed('Called with the new state.', '(checked: boolean) => void'),
  ...inForm,
  required,
  readOnly,
  ...look,
}
