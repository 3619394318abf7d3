import { Checkbox } from 'huetype'
import { checked } from '../_form/controls.js'

export const parts = [
  {
    Component: Checkbox,
    name: 'checkbox',
    styling: { color: '$red', size: 'lg' },
    props: { children: 'Agree', description: 'Hint' },
    inner: 'input',
  },
]

export const controls = [{ name: 'Checkbox', Control: Checkbox, ...checked('checkbox') }]
