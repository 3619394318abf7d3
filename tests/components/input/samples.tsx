import { Input } from 'huetype'
import { typed } from '../_form/controls.js'

export const parts = [
  { Component: Input, name: 'input', styling: { color: '$red', size: 'lg', variant: 'soft' } },
]

export const controls = [{ name: 'Input', Control: Input, ...typed }]
