import { Card } from 'huetype'

export const parts = [
  { Component: Card, name: 'card', styling: { color: '$red-600', variant: 'outline', size: 'lg' } },
]
