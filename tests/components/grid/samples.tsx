import { Grid } from 'huetype'

export const parts = [
  {
    Component: Grid,
    name: 'grid',
    styling: { gap: '$2', align: 'center', justify: 'between', columns: 3 },
  },
]
