import { Progress } from 'huetype'

export const parts = [
  { Component: Progress, name: 'progress', styling: { color: '$red', size: 'lg' } },
]
