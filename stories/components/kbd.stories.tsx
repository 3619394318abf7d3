import type { Meta, StoryObj } from '@storybook/react-vite'
import { Kbd, Text } from 'huetype'
import * as control from '../controls.js'

/** A key on the keyboard, in the size of the text around it. */
const meta = {
  title: 'Typography/Kbd',
  component: Kbd,
  args: { children: 'Esc' },
  argTypes: {
    children: control.text('The key.', 'ReactNode'),
    as: control.as('kbd'),
    ...control.restyling,
  },
} satisfies Meta<typeof Kbd>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {
  render: (args) => (
    <Text as="p">
      Press <Kbd {...args} /> to close, or <Kbd>⌘</Kbd> <Kbd>K</Kbd> to search.
    </Text>
  ),
}
