import type { Meta, StoryObj } from '@storybook/react-vite'
import { Meter } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'

/** An amount within a known range. For work under way, use `Progress`. */
const meta = {
  title: 'Data/Meter',
  component: Meter,
  decorators: [inColumn],
  args: { label: 'Storage', value: 64 },
  argTypes: {
    value: control.number('The amount.'),
    min: control.number('The least amount.', 0),
    max: control.number('The greatest amount.', 100),
    label: control.text('Names it, above the bar.', 'ReactNode'),
    valueText: control.text('The value in your words.'),
    format: control.data(
      'Shows the value itself, and not a percentage.',
      'Intl.NumberFormatOptions',
    ),
    locale: control.text('The locale of that number.'),
    color: control.color('$primary'),
    size: control.size(),
    ...control.restyling,
  },
} satisfies Meta<typeof Meter>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Meter size={size} {...args} />),
}

export const NearlyFull: Story = {
  args: { label: 'Seats', value: 9, max: 10, valueText: '9 of 10', color: '$warning' },
}
