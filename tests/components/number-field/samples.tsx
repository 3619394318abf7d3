import { NumberField } from 'huetype'
import { retype, typed } from '../_form/controls.js'

export const parts = [
  {
    Component: NumberField,
    name: 'number-field',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    props: { defaultValue: 1234.5 },
    inner: 'input',
  },
]

export const controls = [
  {
    name: 'NumberField',
    Control: NumberField,
    ...typed,
    first: 1,
    second: 25,
    edit: () => retype('25'),
    shown: ['1', '25'],
  },
]
