import type { Meta, StoryObj } from '@storybook/react-vite'
import { Menu } from 'huetype'
import * as control from '../controls.js'
import { of, openRows, opens, placementRows, triggerRows } from './_popup/popups.js'
import { source } from '../source.js'
import { ViewMenu } from './examples/view-menu.js'
import viewMenuCode from './examples/view-menu.tsx?raw'

/** A list of commands behind a button, with arrow keys, typeahead and submenus. */
const meta: Meta<Menu.ContentProps> = {
  title: 'Actions/Menu',
  argTypes: {
    ...of('Root', openRows),
    ...of('Content', {
      color: control.color('$primary', 'The colour of the highlighted row.'),
      size: control.size(),
      ...placementRows('bottom', 'start'),
      ...control.restyling,
    }),
    ...of('Trigger', triggerRows),
    ...of('Item, LinkItem, CheckboxItem, RadioItem', {
      onClick: control.listed('Runs for the pointer and the keyboard alike.', '(event) => void'),
      shortcut: control.listed(
        'A hint at the end of the row. It does not bind the keys.',
        'string',
      ),
      disabled: control.listed('The row shows but does not run.', 'boolean', 'false'),
      checked: control.listed('On `CheckboxItem`, with `onCheckedChange`.', 'boolean'),
      value: control.listed('On `RadioItem`, and on `RadioGroup` with `onValueChange`.', 'string'),
    }),
  },
}

export default meta
type Story = StoryObj<Menu.ContentProps>

export const Default: Story = {
  render: (content) => (
    <Menu.Root>
      <Menu.Trigger variant="soft">Options</Menu.Trigger>
      <Menu.Content {...content}>
        <Menu.Item shortcut="⌘E">Edit</Menu.Item>
        <Menu.Item disabled>Duplicate</Menu.Item>
        <Menu.SubmenuRoot>
          <Menu.SubmenuTrigger>Move to</Menu.SubmenuTrigger>
          <Menu.Content>
            <Menu.Item>Drafts</Menu.Item>
            <Menu.Item>Archive</Menu.Item>
          </Menu.Content>
        </Menu.SubmenuRoot>
        <Menu.Separator />
        <Menu.Item color="$error">Delete</Menu.Item>
      </Menu.Content>
    </Menu.Root>
  ),
  play: opens('Options', 'menu'),
}

/** A closed menu forgets its rows' state, so hold it yourself. */
export const Settings: Story = {
  render: (content) => <ViewMenu {...content} />,
  parameters: source(viewMenuCode),
  play: opens('View', 'menu'),
}
