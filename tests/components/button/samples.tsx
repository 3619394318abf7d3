import { Button } from 'huetype'

export const parts = [
  {
    Component: Button,
    name: 'button',
    props: { children: 'Text' },
    styling: { color: '$red-600', variant: 'outline', size: 'lg', loading: true },
  },
]
