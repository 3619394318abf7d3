import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button, Tooltip, type TooltipProps } from 'huetype'
import * as control from '../controls.js'
import { openRows, placementRows, shown } from './_popup/popups.js'

/**
 * A hint for its one child, on hover and on keyboard focus. Touch does not open it, so never put
 * in it what a user must know.
 */
const meta: Meta<TooltipProps> = {
  title: 'Overlays/Tooltip',
  parameters: { layout: 'centered' },
  args: { content: 'Hides it from the list' },
  argTypes: {
    content: control.text('What the bubble says. Empty, it does not open.', 'ReactNode'),
    children: control.listed('The trigger: one element that can take the focus.', 'ReactElement'),
    color: control.color('$text'),
    ...placementRows('top', 'center'),
    delay: control.number('How long the pointer must rest, in milliseconds.', 400),
    disabled: control.flag('Keeps it closed.'),
    ...openRows,
    ...control.restyling,
  },
  render: (args) => (
    <Tooltip {...args}>
      <Button variant="soft">Archive</Button>
    </Tooltip>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.hover(canvas.getByRole('button'))
    await shown('tooltip')
  },
}

export default meta
type Story = StoryObj<TooltipProps>

export const Default: Story = {}

export const Colored: Story = { args: { color: '$primary', side: 'bottom' } }
