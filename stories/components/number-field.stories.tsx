import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, NumberField } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A number, typed in the user's locale or stepped. A form submits it unformatted. */
const meta = {
  title: 'Forms/NumberField',
  component: NumberField,
  decorators: [inColumn],
  args: { 'aria-label': 'Seats', defaultValue: 5, min: 0 },
  argTypes: {
    ...row.value('number | null'),
    min: control.number('The lowest value.'),
    max: control.number('The highest value.'),
    step: control.number('What an arrow key or a button adds.', 1),
    largeStep: control.number('What an arrow key adds with Shift.', 10),
    format: control.data('How the number is shown.', 'Intl.NumberFormatOptions'),
    locale: control.choice('The locale in which it is shown and read.', [
      'en',
      'de',
      'fr',
      'ar-EG',
    ]),
    decrementLabel: control.text('The name of the minus button.', 'string', "'Decrease'"),
    incrementLabel: control.text('The name of the plus button.', 'string', "'Increase'"),
    placeholder: row.placeholder,
    ...row.inForm,
    required: row.required,
    readOnly: row.readOnly,
    ...row.boxLook,
  },
} satisfies Meta<typeof NumberField>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <NumberField size={size} {...args} />),
}

export const Currency: Story = {
  args: {
    'aria-label': 'Price',
    defaultValue: 1250,
    step: 'any',
    format: { style: 'currency', currency: 'EUR' },
  },
}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Seats" error="Your plan has three seats.">
      <NumberField {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
