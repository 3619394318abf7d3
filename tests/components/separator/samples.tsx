import { Separator } from 'huetype'

export const parts = [
  {
    Component: Separator,
    name: 'separator',
    styling: { orientation: 'vertical', decorative: true },
  },
]
