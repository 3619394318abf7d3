import { IconButton } from 'huetype'

export const parts = [
  {
    Component: IconButton,
    name: 'icon-button',
    styling: { color: '$red', size: 'lg', variant: 'soft' },
    props: { 'aria-label': 'Add' },
  },
]
