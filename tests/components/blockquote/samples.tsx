import { Blockquote } from 'huetype'

export const parts = [
  {
    Component: Blockquote,
    name: 'blockquote',
    styling: { color: '$red', size: 'lg', weight: '$bold' },
    props: { children: 'Text' },
  },
]
