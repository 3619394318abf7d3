import type { Decorator } from '@storybook/react-vite'
import { Stack, type Size } from 'huetype'
import type { ReactNode } from 'react'
import { screen, userEvent } from 'storybook/test'
import { shown } from '../_popup/popups.js'

/** A control is as wide as its container, so its stories get a column like a form's. */
export const inColumn: Decorator = (Story) => (
  <Stack gap="$4" css={{ maxWidth: '22rem' }}>
    <Story />
  </Stack>
)

/** One example for each size. */
export const eachSize = (example: (size: Size) => ReactNode) => (
  <>
    {example('sm')}
    {example('md')}
    {example('lg')}
  </>
)

/** Opens the story's list, so that axe checks it too. */
export async function openList() {
  await userEvent.click(screen.getByRole('combobox'))
  await shown('listbox')
}
