import { Toast } from 'huetype'

export const parts = [
  {
    Component: Toast.Provider,
    name: 'toast-region',
    styling: { position: 'top-start', limit: 2, timeout: 9, closeLabel: 'X' },
  },
]
