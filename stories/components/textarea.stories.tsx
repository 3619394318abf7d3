import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Textarea } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** Several lines of text: a native `textarea`, with all its props. */
const meta = {
  title: 'Forms/Textarea',
  component: Textarea,
  decorators: [inColumn],
  args: { 'aria-label': 'Notes', placeholder: 'Anything we should know?', rows: 3 },
  argTypes: { rows: control.number('How many lines it shows.', 2), ...row.text },
} satisfies Meta<typeof Textarea>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Textarea size={size} {...args} />),
}

export const Soft: Story = { args: { variant: 'soft' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Notes" error="Write a few words.">
      <Textarea {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
