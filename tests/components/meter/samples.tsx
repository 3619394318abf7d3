import { Meter } from 'huetype'

export const parts = [
  {
    Component: Meter,
    name: 'meter',
    styling: { color: '$red', size: 'lg', valueText: 'Some' },
    props: { value: 40, label: 'Storage' },
  },
]
