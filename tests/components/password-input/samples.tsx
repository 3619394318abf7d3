import { PasswordInput } from 'huetype'
import { typedInto } from '../_form/controls.js'

export const parts = [
  {
    Component: PasswordInput,
    name: 'password-input',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    inner: 'input',
  },
]

export const controls = [
  {
    name: 'PasswordInput',
    Control: PasswordInput,
    ...typedInto('[type=password]', 'a', 'b'),
    stops: 2,
  },
]
