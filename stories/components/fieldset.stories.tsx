import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field, Fieldset, Input, Select } from 'huetype'
import * as control from '../controls.js'
import { inColumn } from './_form/frames.js'

/** A column of fields under a legend. `disabled` reaches every control in it. */
const meta = {
  title: 'Forms/Fieldset',
  component: Fieldset,
  decorators: [inColumn],
  args: { legend: 'Address', description: 'Where we send your order.' },
  argTypes: {
    legend: control.text('Names the group.', 'ReactNode'),
    description: control.text('A hint below the legend.', 'ReactNode'),
    error: control.text('What is wrong with the group as a whole.', 'ReactNode'),
    disabled: control.flag('Disables every control.'),
    variant: control.variant('ghost', ['ghost', 'outline']),
    size: control.size(),
    ...control.restyling,
  },
  render: (args) => (
    <Fieldset {...args}>
      <Field label="Street">
        <Input />
      </Field>
      <Field label="Country">
        <Select items={['Finland', 'Portugal']} defaultValue="Finland" />
      </Field>
    </Fieldset>
  ),
} satisfies Meta<typeof Fieldset>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Outlined: Story = {
  args: { variant: 'outline', error: 'We do not deliver to this address.' },
}

export const Disabled: Story = { args: { disabled: true } }
