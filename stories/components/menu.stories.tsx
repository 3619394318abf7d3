import type { Meta, StoryObj } from '@storybook/react-vite'
import { IconButton, Menu, Tooltip } from 'huetype'
import { useState } from 'react'
import * as control from '../controls.js'
import { of, openRows, opens, placementRows, triggerRows } from './_popup/popups.js'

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

function ViewMenu(content: Menu.ContentProps) {
  const [archived, setArchived] = useState(true)
  const [order, setOrder] = useState<'name' | 'date'>('name')
  return (
    <Menu.Root>
      <Tooltip content="Sort and filter">
        <Menu.Trigger render={<IconButton aria-label="View" variant="outline" />}>⋯</Menu.Trigger>
      </Tooltip>
      <Menu.Content {...content}>
        <Menu.CheckboxItem checked={archived} onCheckedChange={setArchived}>
          Show archived
        </Menu.CheckboxItem>
        <Menu.Separator />
        <Menu.RadioGroup value={order} onValueChange={setOrder}>
          <Menu.GroupLabel>Sort by</Menu.GroupLabel>
          <Menu.RadioItem value="name">Name</Menu.RadioItem>
          <Menu.RadioItem value="date">Date</Menu.RadioItem>
        </Menu.RadioGroup>
      </Menu.Content>
    </Menu.Root>
  )
}

/** A closed menu forgets its rows' state, so hold it yourself. */
export const Settings: Story = {
  render: (content) => <ViewMenu {...content} />,
  play: opens('View', 'menu'),
}
