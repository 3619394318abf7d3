import type { Meta, StoryObj } from '@storybook/react-vite'
import { Input, Popover } from 'huetype'
import * as control from '../controls.js'
import { of, openRows, opens, placementRows, triggerRows } from './_popup/popups.js'

/** A panel beside its button, for a few controls. The page stays usable while it is open. */
const meta: Meta<Popover.ContentProps> = {
  title: 'Overlays/Popover',
  parameters: { layout: 'centered' },
  argTypes: {
    ...of('Root', {
      ...openRows,
      modal: control.listed('Blocks the page while it is open.', 'boolean', 'false'),
    }),
    ...of('Content', {
      size: control.size(),
      ...placementRows('bottom', 'center'),
      ...control.restyling,
    }),
    ...triggerRows,
  },
  render: (content) => (
    <Popover.Root>
      <Popover.Trigger variant="outline">Share</Popover.Trigger>
      <Popover.Content {...content}>
        <Popover.Title>Share this page</Popover.Title>
        <Popover.Description>Anyone with the link can view it.</Popover.Description>
        <Input aria-label="Link" readOnly value="https://example.com/p/1" />
        <Popover.Close />
      </Popover.Content>
    </Popover.Root>
  ),
}

export default meta
type Story = StoryObj<Popover.ContentProps>

export const Default: Story = { play: opens('Share', 'dialog') }

export const Above: Story = { ...Default, args: { side: 'top', align: 'start' } }
