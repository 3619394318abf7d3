import type { Meta, StoryObj } from '@storybook/react-vite'
import { Alert, Stack } from 'huetype'
import * as control from '../controls.js'

/**
 * A message within the page. Screen readers announce it when it appears; for one that can wait,
 * set `role="status"` or `role="note"`.
 */
const meta = {
  title: 'Feedback/Alert',
  component: Alert,
  args: { title: 'Planned maintenance', children: 'Editing pauses for an hour on Sunday.' },
  argTypes: {
    title: control.text('A first line.', 'ReactNode'),
    children: control.text('The message.', 'ReactNode'),
    color: control.color('$info'),
    variant: control.variant('soft', ['solid', 'soft', 'outline']),
    size: control.size(),
    icon: control.listed('Replaces the sign; `null` shows none.', 'ReactNode'),
    as: control.as('div'),
    ...control.restyling,
  },
} satisfies Meta<typeof Alert>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Roles: Story = {
  args: { title: undefined },
  render: (args) => (
    <Stack gap="$3">
      <Alert color="$success" {...args}>
        Your changes are live.
      </Alert>
      <Alert color="$warning" {...args}>
        Your storage is nearly full.
      </Alert>
      <Alert color="$error" {...args}>
        The card was declined.
      </Alert>
    </Stack>
  ),
}

export const Solid: Story = { args: { variant: 'solid' } }

export const Outline: Story = { args: { variant: 'outline' } }
