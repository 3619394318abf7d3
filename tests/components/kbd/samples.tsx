import { Kbd } from 'huetype'

export const parts = [{ Component: Kbd, name: 'kbd' }]
