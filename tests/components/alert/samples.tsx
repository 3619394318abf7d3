import { Alert } from 'huetype'

export const parts = [
  {
    Component: Alert,
    name: 'alert',
    styling: { color: '$red', size: 'lg', variant: 'solid', title: 'Title', icon: '!' },
  },
]
