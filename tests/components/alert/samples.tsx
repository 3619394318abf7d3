import { Alert } from 'huetype'

export const parts = [
  {
    Component: Alert,
    name: 'alert',
    props: { children: 'Text' },
    styling: { color: '$red', size: 'lg', variant: 'solid', title: 'Title', icon: '!' },
  },
]
