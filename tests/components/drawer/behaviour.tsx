import { screen } from '@testing-library/react'
import { Drawer } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { gone, isOnTop, popupWith, titled } from '../_popup/popups.js'

const Sample = titled(Drawer)

test.each([
  [undefined, 'ltr', 'right'],
  ['inline-end', 'rtl', 'left'],
  ['inline-start', 'rtl', 'right'],
  ['left', 'rtl', 'left'],
  ['top', 'ltr', 'top'],
  ['bottom', 'ltr', 'bottom'],
])('side %s in %s is at the %s', async (side, dir, edge) => {
  renderThemed(
    <div dir={dir}>
      <Sample side={side} defaultOpen />
    </div>,
  )
  const { top, left, right, bottom } = (await popupWith('Inside')).getBoundingClientRect()
  const gaps = { top, left, right: innerWidth - right, bottom: innerHeight - bottom }
  const opposite = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' }[edge]!
  expect(gaps[edge]).toBe(8)
  expect(gaps[opposite]).toBeGreaterThan(400)
})

test('it is named by its title, scrolls what is too tall under its actions, and closes at a press outside', async () => {
  renderThemed(
    <Sample side="bottom" defaultOpen>
      <div style={{ height: 2000 }} />
      <Drawer.Actions>
        <button>Save</button>
      </Drawer.Actions>
    </Sample>,
  )
  const panel = await popupWith('Inside')
  expect(screen.getByRole('dialog', { name: 'Inside' })).toBe(panel)
  expect(panel.offsetHeight).toBeLessThan(innerHeight)
  expect(panel.scrollHeight).toBeGreaterThan(2000)
  expect(isOnTop(screen.getByText('Save'))).toBe(true)
  await userEvent.click(panel.parentElement!, { position: { x: 20, y: 20 } })
  await gone('Inside')
})

test('a swipe towards its edge closes it', async () => {
  renderThemed(<Sample side="left" defaultOpen />)
  const panel = await popupWith('Inside')
  await userEvent.dragAndDrop(panel, panel.parentElement!, {
    sourcePosition: { x: 380, y: 400 },
    targetPosition: { x: 4, y: 400 },
    steps: 8,
  } as never)
  await expect.poll(() => screen.queryByRole('dialog')).toBeNull()
})
