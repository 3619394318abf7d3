import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Input } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** One line of text: a native `input`, with all its props. A `Field` gives it a label. */
const meta = {
  title: 'Forms/Input',
  component: Input,
  decorators: [inColumn],
  args: { 'aria-label': 'Email', placeholder: 'name@example.com' },
  argTypes: {
    type: control.choice(
      'The native type.',
      ['text', 'email', 'password', 'search', 'url', 'tel', 'date', 'file'],
      'text',
    ),
    ...row.text,
  },
} satisfies Meta<typeof Input>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Input size={size} {...args} />),
}

export const Soft: Story = { args: { variant: 'soft' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Email" error="Enter an email address.">
      <Input {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
