import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, IconButton, Input, Kbd } from 'huetype'
import * as control from '../controls.js'
import { Icon } from '../examples/icons.js'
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
    start: control.text('An icon, text or a small button before the text.', 'ReactNode'),
    end: control.text('The same, after the text.', 'ReactNode'),
    ...row.text,
  },
} satisfies Meta<typeof Input>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Input size={size} {...args} />),
}

export const StartAndEnd: Story = {
  name: 'Start and end',
  render: (args) => (
    <>
      <Input
        {...args}
        aria-label="Search"
        placeholder="Search"
        start={<Icon name="search" />}
        end={<Kbd>/</Kbd>}
      />
      <Input {...args} aria-label="Price" placeholder="0.00" start="€" end="a month" />
      <Input
        {...args}
        end={
          <IconButton aria-label="Add" size="sm" variant="ghost">
            <Icon name="plus" />
          </IconButton>
        }
      />
    </>
  ),
}

export const File: Story = { args: { type: 'file', 'aria-label': 'Receipt' } }

export const Soft: Story = { args: { variant: 'soft' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Email" error="Enter an email address.">
      <Input {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }

export const ReadOnly: Story = { args: { readOnly: true, defaultValue: 'name@example.com' } }
