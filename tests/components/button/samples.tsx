import { Button } from 'huetype'

export const parts = [
  {
    Component: Button,
    name: 'button',
    styling: { color: '$red-600', variant: 'outline', size: 'lg', loading: true },
  },
]
