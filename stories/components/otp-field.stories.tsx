import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, OtpField } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A one-time code, with a box for each character. It takes a paste, and a phone's suggestion. */
const meta = {
  title: 'Forms/OtpField',
  component: OtpField,
  decorators: [inColumn],
  args: { 'aria-label': 'Code', defaultValue: '246' },
  argTypes: {
    length: control.number('How many characters the code has.', 6),
    characters: control.choice('Which it takes.', ['numeric', 'alpha', 'alphanumeric'], 'numeric'),
    ...row.value('string'),
    onValueComplete: control.listed('Called when the code is complete.', '(value: string) => void'),
    autoSubmit: control.flag('Submits its form at that moment.'),
    mask: control.flag('Hides the characters.'),
    ...row.inForm,
    required: row.required,
    readOnly: row.readOnly,
    ...row.boxLook,
  },
} satisfies Meta<typeof OtpField>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <OtpField size={size} {...args} />),
}

export const Pin: Story = { args: { length: 4, mask: true, variant: 'soft' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Code" error="That code has expired.">
      <OtpField {...args} aria-label={undefined} />
    </Field>
  ),
}
