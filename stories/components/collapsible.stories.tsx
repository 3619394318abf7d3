import type { Meta, StoryObj } from '@storybook/react-vite'
import { Collapsible, Field, Input } from 'huetype'
import * as control from '../controls.js'
import { inColumn } from './_form/frames.js'
import { openRows } from './_popup/popups.js'

/** One section that shows and hides. Its trigger takes the props of `Button`. */
const meta: Meta<Collapsible.RootProps> = {
  title: 'Layout/Collapsible',
  decorators: [inColumn],
  argTypes: {
    ...openRows,
    disabled: control.flag('Keeps it as it is.'),
    ...control.restyling,
  },
  render: (args) => (
    <Collapsible.Root {...args}>
      <Collapsible.Trigger variant="soft">Advanced</Collapsible.Trigger>
      <Collapsible.Panel>
        <Field label="Webhook" css={{ paddingTop: '$4' }}>
          <Input placeholder="https://example.com/hook" />
        </Field>
      </Collapsible.Panel>
    </Collapsible.Root>
  ),
}

export default meta
type Story = StoryObj<Collapsible.RootProps>

export const Default: Story = {}

export const Open: Story = { args: { defaultOpen: true } }
