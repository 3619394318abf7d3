import { Spinner } from 'huetype'

export const parts = [
  { Component: Spinner, name: 'spinner', styling: { color: '$red', size: 'lg', label: 'Saving' } },
]
