import type { Meta, StoryObj } from '@storybook/react-vite'
import { Separator, Stack, Text } from 'huetype'
import * as control from '../controls.js'

/** A line between things. A vertical one is as tall as the row that holds it. */
const meta: Meta<typeof Separator> = {
  title: 'Layout/Separator',
  argTypes: {
    orientation: control.choice('Which way it runs.', ['horizontal', 'vertical'], 'horizontal'),
    decorative: control.flag('Hides it from screen readers.'),
    as: control.as('hr'),
    ...control.restyling,
  },
  render: (args) => (
    <Stack direction={args.orientation === 'vertical' ? 'row' : 'column'}>
      <Text>Profile</Text>
      <Separator {...args} />
      <Text>Security</Text>
    </Stack>
  ),
}

export default meta
type Story = StoryObj<typeof Separator>

export const Default: Story = {}

export const Vertical: Story = { args: { orientation: 'vertical' } }
