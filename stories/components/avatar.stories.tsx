import type { Meta, StoryObj } from '@storybook/react-vite'
import { Avatar, Stack } from 'huetype'
import * as control from '../controls.js'

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0" fill="teal"/><g fill="white"><circle cx="4" cy="3" r="1.4"/><circle cx="4" cy="8" r="3"/></g></svg>')}`

/** A picture of a person or a team. Their initials show until it has loaded, or if it fails. */
const meta = {
  title: 'Data/Avatar',
  component: Avatar,
  args: { name: 'Sample User' },
  argTypes: {
    name: control.text('Whose it is: its name for screen readers, and its initials.'),
    src: control.text('The address of the picture.'),
    children: control.text('Shows in place of the initials.', 'ReactNode'),
    color: control.color('$primary'),
    variant: control.variant('soft', ['solid', 'soft', 'outline']),
    size: control.size(),
    as: control.as('span'),
    ...control.restyling,
  },
} satisfies Meta<typeof Avatar>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Picture: Story = { args: { src: PICTURE, size: 'lg' } }

export const Sizes: Story = {
  render: (args) => (
    <Stack direction="row" gap="$3" align="center">
      <Avatar size="sm" variant="outline" {...args} />
      <Avatar {...args} />
      <Avatar size="lg" variant="solid" {...args} />
    </Stack>
  ),
}
