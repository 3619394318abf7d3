import { VisuallyHidden } from 'huetype'

export const parts = [{ Component: VisuallyHidden, name: 'visually-hidden' }]
