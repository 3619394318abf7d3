import type { Meta, StoryObj } from '@storybook/react-vite'
import { Progress } from 'huetype'
import * as control from '../controls.js'

/** A bar that fills as work is done. Name it with `aria-label` or a `label` element. */
const meta = {
  title: 'Feedback/Progress',
  component: Progress,
  args: { 'aria-label': 'Upload' },
  argTypes: {
    value: control.number('How much is done. Without it, the bar shows only that work goes on.'),
    max: control.number('The value when all is done.', 100),
    'aria-label': control.text('Its name for screen readers.'),
    color: control.color('$primary'),
    size: control.size(),
    ...control.restyling,
  },
} satisfies Meta<typeof Progress>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = { args: { value: 60 } }

export const Indeterminate: Story = {}
