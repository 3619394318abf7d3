import type { Meta, StoryObj } from '@storybook/react-vite'
import { Checkbox, Field } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A native checkbox with its label. */
const meta = {
  title: 'Forms/Checkbox',
  component: Checkbox,
  decorators: [inColumn],
  args: { children: 'Remember me', defaultChecked: true },
  argTypes: {
    ...row.check,
    indeterminate: control.flag('Shows that only some of what it stands for is checked.'),
  },
} satisfies Meta<typeof Checkbox>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Checkbox size={size} {...args} />),
}

export const Described: Story = {
  args: { description: 'Stay signed in on this device for 30 days.' },
}

export const Indeterminate: Story = { args: { children: 'Select all', indeterminate: true } }

export const Group: Story = {
  render: ({ size, color }) => (
    <Field label="Tell me about">
      {['Comments', 'Mentions', 'Releases'].map((topic) => (
        <Checkbox key={topic} name="topics" value={topic} size={size} color={color}>
          {topic}
        </Checkbox>
      ))}
    </Field>
  ),
}

export const Invalid: Story = {
  args: { children: 'I accept the terms', defaultChecked: false },
  render: (args) => (
    <Field error="Accept the terms to go on.">
      <Checkbox {...args} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
