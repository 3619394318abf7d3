import type { Meta, StoryObj } from '@storybook/react-vite'
import { Menu, Toolbar } from 'huetype'
import * as control from '../controls.js'
import { Icon } from '../examples/admin-icons.js'

/** Controls that share one tab stop, with arrow keys between them. A `ToggleGroup` joins in. */
const meta: Meta<Toolbar.RootProps> = {
  title: 'Actions/Toolbar',
  argTypes: {
    orientation: control.choice('A row or a column.', ['horizontal', 'vertical'], 'horizontal'),
    disabled: control.flag('Disables every button.'),
    color: control.color('$neutral'),
    variant: control.variant('outline', ['outline', 'ghost']),
    size: control.size(),
    ...control.restyling,
  },
  render: (args) => (
    <Toolbar.Root aria-label="Message" {...args}>
      <Toolbar.Group aria-label="Format">
        <Toolbar.Toggle aria-label="Bold" defaultPressed>
          <Icon name="bold" />
        </Toolbar.Toggle>
        <Toolbar.Toggle aria-label="Italic">
          <Icon name="italic" />
        </Toolbar.Toggle>
      </Toolbar.Group>
      <Toolbar.Separator />
      <Menu.Root>
        <Toolbar.Button
          render={
            <Menu.Trigger variant="ghost" color="$neutral" size={args.size}>
              Insert
            </Menu.Trigger>
          }
        />
        <Menu.Content>
          <Menu.Item>Picture</Menu.Item>
          <Menu.Item>Table</Menu.Item>
        </Menu.Content>
      </Menu.Root>
      <Toolbar.Button disabled>Undo</Toolbar.Button>
      <Toolbar.Link href="#help" target="_self">
        Help
      </Toolbar.Link>
    </Toolbar.Root>
  ),
}

export default meta
type Story = StoryObj<Toolbar.RootProps>

export const Default: Story = {}

export const Vertical: Story = { args: { orientation: 'vertical', color: '$primary', size: 'sm' } }
