import { ScrollArea } from 'huetype'

export const parts = [
  {
    Component: ScrollArea,
    name: 'scroll-area',
    styling: { color: '$red', size: 'lg' },
    props: { children: 'Text' },
    inner: '[data-viewport]',
  },
]
