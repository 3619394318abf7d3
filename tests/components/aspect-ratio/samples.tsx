import { AspectRatio } from 'huetype'

export const parts = [{ Component: AspectRatio, name: 'aspect-ratio', styling: { ratio: 2 } }]
