import { screen } from '@testing-library/react'
import { Menu } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'
import { popupWith } from '../_popup/popups.js'

const failuresOf = (probes) => measure(probes, seededColors(60)).failures

test('menu rows are readable in any colour: highlighted, coloured, checked and opened', async () => {
  renderThemed(
    <Menu.Root>
      <Menu.Trigger>open</Menu.Trigger>
      <Menu.Content>
        <Menu.SubmenuRoot>
          <Menu.SubmenuTrigger shortcut="S">opened</Menu.SubmenuTrigger>
          <Menu.Content>
            <Menu.Item color="$primary" shortcut="H">
              highlighted
            </Menu.Item>
          </Menu.Content>
        </Menu.SubmenuRoot>
        <Menu.Group>
          <Menu.GroupLabel>label</Menu.GroupLabel>
          <Menu.Item color="$primary">coloured</Menu.Item>
          <Menu.CheckboxItem checked>checked</Menu.CheckboxItem>
        </Menu.Group>
      </Menu.Content>
    </Menu.Root>,
  )
  await userEvent.keyboard('{Tab}{ArrowDown}')
  await popupWith('opened')
  await userEvent.keyboard('{ArrowRight}')
  await popupWith('highlighted')
  const highlighted = screen.getByRole('menuitem', { name: 'highlighted' })
  expect(highlighted).toHaveAttribute('data-highlighted')
  const tick = screen.getByRole('menuitemcheckbox', { name: 'checked' }).querySelector('svg')
  expect(
    failuresOf([
      ...everyText(),
      edgeProbe('highlight', highlighted),
      edgeProbe('tick', tick, 'color'),
    ]),
  ).toEqual([])
})
