import { Select } from 'huetype'
import { FRUIT, listed, pickPear, several, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: Select,
    name: 'select',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    props: { items: FRUIT, defaultValue: 'pear', defaultOpen: true },
  },
]

export const controls = [
  {
    name: 'Select',
    Control: Select,
    ...listed,
    role: 'combobox',
    edit: pickPear,
    shows: textOf('.ht-select'),
  },
  {
    name: 'Select multiple',
    Control: Select,
    ...several,
    role: 'combobox',
    edit: pickPear,
    shows: textOf('.ht-select'),
    shown: ['Apple', 'Apple, Pear'],
  },
]

export const lists = [
  {
    name: 'Select',
    Sample: ({ content = {} }) => <Select items={['First', 'Inside']} {...content} />,
  },
]
