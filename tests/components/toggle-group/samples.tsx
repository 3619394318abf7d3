import { ToggleGroup } from 'huetype'
import { clickRole, FRUIT, listed, several, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: ToggleGroup,
    name: 'toggle-group',
    styling: { color: '$red', size: 'lg', variant: 'solid' },
    props: { items: FRUIT, defaultValue: 'pear' },
  },
]

const toggles = {
  role: 'group',
  edit: () => clickRole('button', 'Pear'),
  shows: textOf('[aria-pressed=true]'),
}

export const controls = [
  { name: 'ToggleGroup', Control: ToggleGroup, ...listed, ...toggles },
  { name: 'ToggleGroup multiple', Control: ToggleGroup, ...several, ...toggles },
]
