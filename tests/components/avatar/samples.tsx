import { Avatar } from 'huetype'

export const parts = [
  {
    Component: Avatar,
    name: 'avatar',
    styling: { color: '$error', variant: 'solid', size: 'lg', name: 'A', src: 'data:,' },
  },
]
