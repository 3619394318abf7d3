import { Skeleton } from 'huetype'

export const parts = [
  {
    Component: Skeleton,
    name: 'skeleton',
    props: { children: 'Text' },
    styling: { loading: true, width: '$12', height: '2rem' },
  },
]
