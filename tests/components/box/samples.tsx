import { Box } from 'huetype'

export const parts = [{ Component: Box, name: 'box' }]
