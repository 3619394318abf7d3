import { Switch } from 'huetype'
import { checked } from '../_form/controls.js'

export const parts = [
  {
    Component: Switch,
    name: 'switch',
    styling: { color: '$red', size: 'lg' },
    props: { children: 'On', defaultChecked: true },
    inner: 'input',
  },
]

export const controls = [{ name: 'Switch', Control: Switch, ...checked('switch') }]
