import { Field, Input } from 'huetype'

export const parts = [
  {
    Component: Field,
    name: 'field',
    styling: { size: 'lg' },
    props: { label: 'Name', error: 'No', children: <Input /> },
  },
]
