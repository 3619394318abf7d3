import { screen } from '@testing-library/react'
import { ContextMenu } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { gone, popupWith } from '../_popup/popups.js'

test('it opens at the pointer, and its rows and submenus work by keyboard', async () => {
  const onClick = vi.fn()
  renderThemed(
    <ContextMenu.Root>
      <ContextMenu.Trigger css={{ height: 300 }}>Area</ContextMenu.Trigger>
      <ContextMenu.Content>
        <ContextMenu.SubmenuRoot>
          <ContextMenu.SubmenuTrigger>Move</ContextMenu.SubmenuTrigger>
          <ContextMenu.Content>
            <ContextMenu.Item onClick={onClick}>Archive</ContextMenu.Item>
          </ContextMenu.Content>
        </ContextMenu.SubmenuRoot>
      </ContextMenu.Content>
    </ContextMenu.Root>,
  )
  const area = screen.getByText('Area').getBoundingClientRect()
  await userEvent.click(screen.getByText('Area'), { button: 'right', position: { x: 200, y: 100 } })
  const { x, y } = (await popupWith('Move')).getBoundingClientRect()
  expect(Math.hypot(x - area.x - 200, y - area.y - 100)).toBeLessThan(10)
  await userEvent.keyboard('{ArrowDown}{ArrowRight}')
  await popupWith('Archive')
  await userEvent.keyboard('{Enter}')
  await gone('Move')
  expect(onClick).toHaveBeenCalledOnce()
})
