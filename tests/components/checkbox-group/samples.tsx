import { CheckboxGroup } from 'huetype'
import { clickRole, FRUIT, several, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: CheckboxGroup,
    name: 'checkbox-group',
    styling: { color: '$red', size: 'lg', orientation: 'horizontal' },
    props: { items: FRUIT, defaultValue: ['pear'] },
  },
]

export const controls = [
  {
    name: 'CheckboxGroup',
    Control: CheckboxGroup,
    ...several,
    props: { items: FRUIT },
    role: 'group',
    stops: 3,
    edit: () => clickRole('checkbox', 'Pear'),
    shows: textOf(':checked ~ span'),
  },
]
