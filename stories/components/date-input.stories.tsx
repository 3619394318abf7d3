import type { Meta, StoryObj } from '@storybook/react-vite'
import { DateInput, Field } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** The native input for a date or a time, with the browser's picker. Its value is ISO text. */
const meta = {
  title: 'Forms/DateInput',
  component: DateInput,
  decorators: [inColumn],
  args: { 'aria-label': 'Delivery', defaultValue: '2026-06-28' },
  argTypes: {
    type: control.choice(
      'What is asked for.',
      ['date', 'time', 'datetime-local', 'month', 'week'],
      'date',
    ),
    min: control.text('The earliest value.'),
    max: control.text('The latest value.'),
    ...row.value('string'),
    ...row.inForm,
    required: row.required,
    readOnly: row.readOnly,
    ...row.boxLook,
  },
} satisfies Meta<typeof DateInput>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <DateInput size={size} {...args} />),
}

export const Time: Story = { args: { type: 'time', defaultValue: '14:30' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Delivery" error="Choose a day.">
      <DateInput {...args} aria-label={undefined} defaultValue="" />
    </Field>
  ),
}
