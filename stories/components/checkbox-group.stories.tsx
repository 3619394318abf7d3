import type { Meta, StoryObj } from '@storybook/react-vite'
import { CheckboxGroup, Field } from 'huetype'
import * as control from '../controls.js'
import { inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** Any number of choices among a few, as native checkboxes. */
const meta = {
  title: 'Forms/CheckboxGroup',
  component: CheckboxGroup,
  decorators: [inColumn],
  args: {
    'aria-label': 'Tell me by',
    items: [
      'Email',
      { value: 'Push', description: 'On this device' },
      { value: 'Post', disabled: true },
    ],
    defaultValue: ['Email'],
  },
  argTypes: {
    items: row.items('description, '),
    ...row.value('Value[]'),
    orientation: control.choice(
      'A column, or a row that wraps.',
      ['vertical', 'horizontal'],
      'vertical',
    ),
    ...row.inForm,
    required: control.flag('Asks for at least one.'),
    ...row.look,
  },
} satisfies Meta<typeof CheckboxGroup>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Horizontal: Story = { args: { orientation: 'horizontal' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Tell me by" error="Choose at least one.">
      <CheckboxGroup {...args} aria-label={undefined} defaultValue={[]} />
    </Field>
  ),
}
