import type { Meta, StoryObj } from '@storybook/react-vite'
import { Badge, DataList, Link } from 'huetype'
import * as control from '../controls.js'

const FACTS = {
  Status: <Badge color="$success">Active</Badge>,
  Plan: 'Team, billed each year',
  'Billing email': <Link href="mailto:name@example.com">name@example.com</Link>,
}

/** Labels and their values, as a `dl`. */
const meta: Meta<DataList.RootProps> = {
  title: 'Data/DataList',
  argTypes: {
    orientation: control.choice(
      'Each label beside its value, or above it.',
      ['horizontal', 'vertical'],
      'horizontal',
    ),
    size: control.size(),
    ...control.restyling,
  },
  render: (args) => (
    <DataList.Root {...args}>
      {Object.entries(FACTS).map(([label, value]) => (
        <DataList.Item key={label}>
          <DataList.Label>{label}</DataList.Label>
          <DataList.Value>{value}</DataList.Value>
        </DataList.Item>
      ))}
    </DataList.Root>
  ),
}

export default meta
type Story = StoryObj<DataList.RootProps>

export const Default: Story = {}

export const Vertical: Story = { args: { orientation: 'vertical' } }
