import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, RadioCards } from 'huetype'
import * as control from '../controls.js'
import * as row from './_form/rows.js'

/** One choice among a few, each a card that holds a native radio. */
const meta = {
  title: 'Forms/RadioCards',
  component: RadioCards,
  args: {
    'aria-label': 'Plan',
    items: [
      { value: 'Free', description: 'One project' },
      { value: 'Pro', description: 'Any number of projects, and a year of history' },
      { value: 'Team', description: 'Coming soon', disabled: true },
    ],
    defaultValue: 'Pro',
    css: { maxWidth: '44rem' },
  },
  argTypes: {
    items: row.items('description, '),
    ...row.value('Value | null', 'Value'),
    columns: control.number('How many stand side by side. Without it, as many as fit.'),
    ...row.inForm,
    required: row.required,
    ...row.look,
  },
} satisfies Meta<typeof RadioCards>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Plan" error="Choose a plan.">
      <RadioCards {...args} aria-label={undefined} defaultValue={null} />
    </Field>
  ),
}
