import { Text } from 'huetype'

export const parts = [
  {
    Component: Text,
    name: 'text',
    props: { color: '$muted' },
    styling: { color: '$red', size: 'lg', weight: '$bold', align: 'end', truncate: true },
  },
]
