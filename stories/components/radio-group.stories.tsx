import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, RadioGroup } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** One choice among a few, as native radios. */
const meta = {
  title: 'Forms/RadioGroup',
  component: RadioGroup,
  decorators: [inColumn],
  args: { 'aria-label': 'Plan', items: ['Free', 'Pro', 'Team'], defaultValue: 'Pro' },
  argTypes: {
    items: row.items('description, '),
    ...row.value('Value | null', 'Value'),
    orientation: control.choice(
      'A column, or a row that wraps.',
      ['vertical', 'horizontal'],
      'vertical',
    ),
    ...row.inForm,
    required: row.required,
    ...row.look,
  },
} satisfies Meta<typeof RadioGroup>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <RadioGroup size={size} {...args} />),
}

export const Horizontal: Story = { args: { orientation: 'horizontal' } }

export const Described: Story = {
  args: {
    items: [
      { value: 'Free', description: 'One project' },
      { value: 'Pro', description: 'Any number of projects' },
      { value: 'Team', description: 'Coming soon', disabled: true },
    ],
  },
}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Plan" error="Choose a plan.">
      <RadioGroup {...args} aria-label={undefined} defaultValue={null} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
