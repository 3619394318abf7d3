import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Input } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'

/** Gives the control inside it a label, a description and an error, linked for screen readers. */
const meta = {
  title: 'Forms/Field',
  component: Field,
  decorators: [inColumn],
  args: {
    label: 'Email',
    description: 'We use it only for receipts.',
    children: <Input type="email" />,
  },
  argTypes: {
    label: control.text('Names the control.', 'ReactNode'),
    description: control.text('A hint below the control.', 'ReactNode'),
    error: control.text('What is wrong. While it is given, the control is invalid.', 'ReactNode'),
    children: control.listed('One control, or several checkboxes.', 'ReactNode'),
    required: control.flag('Makes the control required, and marks the label.'),
    disabled: control.flag('Disables the control.'),
    size: control.size(),
    ...control.restyling,
  },
} satisfies Meta<typeof Field>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) =>
    eachSize((size) => (
      <Field size={size} {...args}>
        <Input size={size} />
      </Field>
    )),
}

export const Required: Story = { args: { required: true } }

export const Invalid: Story = { args: { error: 'Enter an email address.' } }

export const Disabled: Story = { args: { disabled: true } }
