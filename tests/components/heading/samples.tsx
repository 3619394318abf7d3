import { Heading } from 'huetype'

export const parts = [
  {
    Component: Heading,
    name: 'heading',
    styling: { color: '$red', size: 'lg', weight: '$bold', align: 'end', truncate: true },
  },
]
