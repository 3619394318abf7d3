import type { Meta, StoryObj } from '@storybook/react-vite'
import { Code, Text } from 'huetype'
import * as control from '../controls.js'

/** A name or a value within text. With `as="pre"` it is a block. */
const meta = {
  title: 'Typography/Code',
  component: Code,
  args: { children: 'npm start' },
  argTypes: {
    children: control.text('The code.', 'ReactNode'),
    color: control.color('$neutral'),
    variant: control.variant('soft'),
    as: control.as('code'),
    ...control.restyling,
  },
} satisfies Meta<typeof Code>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {
  render: (args) => (
    <Text as="p">
      Run <Code {...args} /> to open Storybook.
    </Text>
  ),
}

export const Block: Story = { args: { as: 'pre', children: 'npm install\nnpm start' } }
