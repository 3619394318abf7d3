import { Breadcrumbs } from 'huetype'

export const parts = [
  {
    Component: Breadcrumbs.Root,
    name: 'breadcrumbs',
    props: {
      children: ['Home', 'Orders'].map((page) => (
        <Breadcrumbs.Item key={page} href="#page">
          {page}
        </Breadcrumbs.Item>
      )),
    },
    styling: { color: '$red', size: 'lg', separator: 'slash' },
  },
  {
    Component: Breadcrumbs.Item,
    name: 'breadcrumbs-item',
    around: (part) => <Breadcrumbs.Root>{part}</Breadcrumbs.Root>,
    props: { children: 'Home' },
    styling: { current: true },
  },
]
