import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, PasswordInput } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** An `Input` for a password, with a button that shows it until its form is submitted. */
const meta = {
  title: 'Forms/PasswordInput',
  component: PasswordInput,
  decorators: [inColumn],
  args: { 'aria-label': 'Password', defaultValue: 'correct horse' },
  argTypes: {
    ...row.text,
    visible: control.listed('Whether it shows, when you hold that yourself.', 'boolean'),
    onVisibleChange: control.listed(
      'Called when it asks to show or hide.',
      '(visible: boolean) => void',
    ),
  },
} satisfies Meta<typeof PasswordInput>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <PasswordInput size={size} {...args} />),
}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Password" error="Use 16 characters or more.">
      <PasswordInput {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
