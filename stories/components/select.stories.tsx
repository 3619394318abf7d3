import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Select } from 'huetype'
import { eachSize, inColumn, openList } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A button that opens a list to choose from. */
const meta = {
  title: 'Forms/Select',
  component: Select,
  decorators: [inColumn],
  args: {
    'aria-label': 'Role',
    placeholder: 'Choose a role',
    items: ['Viewer', 'Editor', 'Admin', { value: 'Owner', disabled: true }],
  },
  argTypes: {
    items: row.groupedItems,
    ...row.value('Value | null', 'Value'),
    multiple: row.multiple,
    placeholder: row.placeholder,
    ...row.inForm,
    required: row.required,
    readOnly: row.readOnly,
    ...row.popup,
    ...row.boxLook,
  },
} satisfies Meta<typeof Select>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Select size={size} {...args} />),
}

export const Open: Story = { args: { defaultValue: 'Editor' }, play: openList }

export const Multiple: Story = {
  args: { multiple: true, defaultValue: ['Viewer', 'Editor'] },
  play: openList,
}

export const Groups: Story = {
  args: {
    items: [
      { label: 'Guests', items: ['Viewer', 'Commenter'] },
      { label: 'Members', items: ['Editor', 'Admin'] },
    ],
  },
  play: openList,
}

export const Soft: Story = { args: { variant: 'soft' } }

export const Invalid: Story = {
  render: (args) => (
    <Field label="Role" error="Choose a role.">
      <Select {...args} aria-label={undefined} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
