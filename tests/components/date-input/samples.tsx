import { DateInput } from 'huetype'
import { typedInto } from '../_form/controls.js'

export const parts = [
  {
    Component: DateInput,
    name: 'date-input',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
  },
]

// An arrow key has passed the first of its four stops by the time that they are counted.
export const controls = [
  {
    name: 'DateInput',
    Control: DateInput,
    ...typedInto('[type=date]', '2030-01-31', '2031-12-24'),
    stops: 3,
  },
]
