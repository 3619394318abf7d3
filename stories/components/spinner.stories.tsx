import type { Meta, StoryObj } from '@storybook/react-vite'
import { Spinner, Stack } from 'huetype'
import * as control from '../controls.js'

/** Shows that something is under way. In a button, use `loading` instead. */
const meta = {
  title: 'Feedback/Spinner',
  component: Spinner,
  argTypes: {
    color: control.color(undefined, 'Without it, the colour of the text around it.'),
    size: control.size(),
    label: control.text('What a screen reader calls it.', 'string', "'Loading'"),
    as: control.as('span'),
    ...control.restyling,
  },
} satisfies Meta<typeof Spinner>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  args: { color: '$primary' },
  render: (args) => (
    <Stack direction="row" align="center">
      <Spinner size="sm" {...args} />
      <Spinner {...args} />
      <Spinner size="lg" {...args} />
    </Stack>
  ),
}
