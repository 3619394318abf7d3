import type { Meta, StoryObj } from '@storybook/react-vite'
import { Switch } from 'huetype'
import { eachSize, inColumn } from './_form/frames.js'
import * as row from './_form/rows.js'

/** A setting that is on or off. In a form it is a native checkbox. */
const meta = {
  title: 'Forms/Switch',
  component: Switch,
  decorators: [inColumn],
  args: { children: 'Weekly summary', defaultChecked: true },
  argTypes: row.check,
} satisfies Meta<typeof Switch>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Sizes: Story = {
  render: (args) => eachSize((size) => <Switch size={size} {...args} />),
}

export const Off: Story = { args: { defaultChecked: false } }

export const Described: Story = {
  args: { description: 'One email, each Monday.', color: '$success' },
}

export const Disabled: Story = { args: { disabled: true } }
