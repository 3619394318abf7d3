import { RadioCards } from 'huetype'
import { clickRole, FRUIT, listed, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: RadioCards,
    name: 'radio-cards',
    styling: { color: '$red', size: 'lg', columns: 2 },
    props: { items: FRUIT, defaultValue: 'pear' },
  },
]

export const controls = [
  {
    name: 'RadioCards',
    Control: RadioCards,
    ...listed,
    role: 'radiogroup',
    edit: () => clickRole('radio', 'Pear'),
    shows: textOf(':checked + span'),
  },
]
