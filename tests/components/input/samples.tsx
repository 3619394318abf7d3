import { Input } from 'huetype'
import { typed } from '../_form/controls.js'

export const parts = [
  { Component: Input, name: 'input', styling: { color: '$red', size: 'lg', variant: 'soft' } },
  {
    Component: Input,
    name: 'input',
    props: { start: 'From', end: 'kg' },
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    inner: 'input',
  },
]

export const controls = [
  { name: 'Input', Control: Input, ...typed },
  { name: 'Input with an end', Control: Input, ...typed, props: { end: <svg /> } },
]
