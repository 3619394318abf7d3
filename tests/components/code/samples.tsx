import { Code } from 'huetype'

export const parts = [
  { Component: Code, name: 'code', styling: { color: '$error', variant: 'outline' } },
]
