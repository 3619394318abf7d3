import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, VisuallyHidden } from 'huetype'
import * as control from '../controls.js'

/** Text for screen readers only. As a link or a button, it shows while it has the focus. */
const meta = {
  title: 'Layout/VisuallyHidden',
  component: VisuallyHidden,
  args: { children: ' invoice 1001' },
  argTypes: {
    children: control.text('What a screen reader says.', 'ReactNode'),
    as: control.as('span'),
    ...control.restyling,
  },
} satisfies Meta<typeof VisuallyHidden>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {
  render: (args) => (
    <Button variant="soft">
      Download
      <VisuallyHidden {...args} />
    </Button>
  ),
}
