import { Badge } from 'huetype'

export const parts = [
  {
    Component: Badge,
    name: 'badge',
    props: { children: 'Text' },
    styling: { color: '$red-600', variant: 'outline', size: 'lg' },
  },
]
