import { IconButton, Menu, Tooltip } from 'huetype'
import { useState } from 'react'

export function ViewMenu(content: Menu.ContentProps) {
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
