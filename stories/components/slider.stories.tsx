import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Slider } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A number, or with an array a range, chosen by dragging or with the arrow keys. */
const meta = {
  title: 'Forms/Slider',
  component: Slider,
  decorators: [inColumn],
  args: { 'aria-label': 'Volume', defaultValue: 40 },
  argTypes: {
    ...row.value('number | number[]'),
    onValueCommitted: control.listed(
      'Called when a drag ends, or after a key.',
      '(value: number | number[]) => void',
    ),
    orientation: control.choice('The way it runs.', ['horizontal', 'vertical'], 'horizontal'),
    min: control.number('The lowest value.', 0),
    max: control.number('The highest value.', 100),
    step: control.number('The distance between values.', 1),
    largeStep: control.number('What Page Up adds.', 10),
    format: control.data('How screen readers say the value.', 'Intl.NumberFormatOptions'),
    thumbLabels: control.data('A name for each thumb of a range.', 'string[]'),
    ...row.inForm,
    ...row.look,
  },
} satisfies Meta<typeof Slider>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Slider size={size} {...args} />),
}

export const Range: Story = {
  args: {
    'aria-label': 'Price',
    defaultValue: [20, 70],
    thumbLabels: ['Lowest price', 'Highest price'],
  },
}

export const Vertical: Story = { args: { orientation: 'vertical' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Volume" error="That is too loud.">
      <Slider {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
