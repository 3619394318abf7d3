import { Pagination } from 'huetype'

export const parts = [
  {
    Component: Pagination,
    name: 'pagination',
    styling: { color: '$red', size: 'lg', variant: 'soft', siblings: 2 },
    props: { count: 12 },
  },
]
