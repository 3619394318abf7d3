import type { Meta, StoryObj } from '@storybook/react-vite'
import { Card, ContextMenu } from 'huetype'
import * as control from '../controls.js'
import { openRows, shown } from './_popup/popups.js'

/** A menu that a right click or a long press opens. Its `Content` and rows are those of `Menu`. */
const meta: Meta<ContextMenu.RootProps> = {
  title: 'Actions/ContextMenu',
  argTypes: {
    ...openRows,
    disabled: control.flag("Leaves the browser's own menu in place."),
  },
  render: (args) => (
    <ContextMenu.Root {...args}>
      <ContextMenu.Trigger render={<Card size="lg" />}>Right-click here</ContextMenu.Trigger>
      <ContextMenu.Content>
        <ContextMenu.Item shortcut="⌘D">Duplicate</ContextMenu.Item>
        <ContextMenu.Item>Rename</ContextMenu.Item>
        <ContextMenu.Separator />
        <ContextMenu.Item color="$error">Delete</ContextMenu.Item>
      </ContextMenu.Content>
    </ContextMenu.Root>
  ),
}

export default meta
type Story = StoryObj<ContextMenu.RootProps>

export const Default: Story = {
  async play({ canvas, userEvent }) {
    const target = canvas.getByText('Right-click here')
    await userEvent.pointer({
      keys: '[MouseRight>]',
      target,
      coords: { clientX: 180, clientY: 60 },
    })
    await shown('menu')
  },
}
