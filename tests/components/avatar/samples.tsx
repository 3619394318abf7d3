import { Avatar } from 'huetype'

export const parts = [
  {
    Component: Avatar,
    name: 'avatar',
    props: { children: 'Text' },
    styling: { color: '$error', variant: 'solid', size: 'lg', name: 'A', src: 'data:,' },
  },
]
