import { Combobox } from 'huetype'
import { FRUIT, inputValue, listed, pickPear, several, textOf } from '../_form/controls.js'

export const parts = [
  {
    Component: Combobox,
    name: 'combobox',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    props: { items: FRUIT, defaultValue: 'pear', defaultOpen: true },
    inner: 'input',
  },
  {
    Component: Combobox,
    name: 'combobox',
    props: { items: [], multiple: true, defaultValue: ['pear'], defaultOpen: true },
    inner: 'input',
  },
]

export const controls = [
  {
    name: 'Combobox',
    Control: Combobox,
    ...listed,
    role: 'combobox',
    edit: pickPear,
    shows: inputValue('combobox'),
  },
  {
    name: 'Combobox multiple',
    Control: Combobox,
    ...several,
    role: 'combobox',
    edit: pickPear,
    shows: textOf('.ht-combobox-chip'),
  },
]

export const lists = [
  {
    name: 'Combobox',
    Sample: ({ content = {} }) => <Combobox items={['First', 'Inside']} {...content} />,
  },
]
