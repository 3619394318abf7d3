import { Stack } from 'huetype'

export const parts = [
  {
    Component: Stack,
    name: 'stack',
    styling: { gap: '$2', align: 'center', justify: 'between', direction: 'row', wrap: true },
  },
]
