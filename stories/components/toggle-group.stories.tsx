import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, ToggleGroup } from 'huetype'
import * as control from '../controls.js'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A row of buttons of which one stays pressed, or with `multiple` any number. */
const meta = {
  title: 'Forms/ToggleGroup',
  component: ToggleGroup,
  decorators: [inColumn],
  args: { 'aria-label': 'Period', items: ['Day', 'Week', 'Month'], defaultValue: 'Week' },
  argTypes: {
    items: row.items("'aria-label', "),
    ...row.value('Value | null', 'Value'),
    multiple: row.multiple,
    ...row.inForm,
    required: row.required,
    variant: control.variant('soft', ['soft', 'solid']),
    ...row.look,
  },
} satisfies Meta<typeof ToggleGroup>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <ToggleGroup size={size} {...args} />),
}

export const Solid: Story = { args: { variant: 'solid' } }

export const Multiple: Story = {
  args: {
    'aria-label': 'Text style',
    multiple: true,
    defaultValue: ['bold'],
    items: [
      { value: 'bold', label: <b>B</b>, 'aria-label': 'Bold' },
      { value: 'italic', label: <i>I</i>, 'aria-label': 'Italic' },
      { value: 'underline', label: <u>U</u>, 'aria-label': 'Underline' },
    ],
  },
}

export const Invalid: Story = {
  render: (args) => (
    <Field label="Period" error="Choose a period.">
      <ToggleGroup {...args} aria-label={undefined} defaultValue={null} />
    </Field>
  ),
}

export const Disabled: Story = { args: { disabled: true } }
