import { Badge } from 'huetype'

export const parts = [
  {
    Component: Badge,
    name: 'badge',
    styling: { color: '$red-600', variant: 'outline', size: 'lg' },
  },
]
