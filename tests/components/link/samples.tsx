import { Link } from 'huetype'

export const parts = [
  {
    Component: Link,
    name: 'link',
    styling: { color: '$error', weight: '$bold', underline: 'hover' },
  },
]
