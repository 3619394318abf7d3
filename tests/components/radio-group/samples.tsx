import { RadioGroup } from 'huetype'
import { clickRole, FRUIT, listed, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: RadioGroup,
    name: 'radio-group',
    styling: { color: '$red', size: 'lg' },
    props: { items: FRUIT, defaultValue: 'pear' },
  },
]

export const controls = [
  {
    name: 'RadioGroup',
    Control: RadioGroup,
    ...listed,
    role: 'radiogroup',
    edit: () => clickRole('radio', 'Pear'),
    shows: textOf(':checked + span'),
  },
]
