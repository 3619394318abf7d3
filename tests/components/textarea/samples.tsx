import { Textarea } from 'huetype'
import { typed } from '../_form/controls.js'

export const parts = [
  {
    Component: Textarea,
    name: 'textarea',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
  },
]

export const controls = [{ name: 'Textarea', Control: Textarea, ...typed }]
