import { screen } from '@testing-library/react'
import { Button, Checkbox, Tooltip } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { gone, popupWith } from '../_popup/popups.js'

const hinted = (props) => (
  <div style={{ padding: 100 }}>
    <Tooltip content="Hint" {...props}>
      <Button aria-describedby="note">Save</Button>
    </Tooltip>
    <p id="note">Note</p>
  </div>
)

test('the focus opens it above its trigger, which it then describes too', async () => {
  renderThemed(hinted({}))
  const button = screen.getByRole('button')
  await userEvent.keyboard('{Tab}')
  const bubble = await popupWith('Hint')
  expect(bubble.getBoundingClientRect().bottom).toBeLessThan(button.getBoundingClientRect().top)
  expect(button).toHaveAccessibleDescription('Note Hint')
  await userEvent.keyboard('{Escape}')
  await gone('Hint')
  expect(button).toHaveAttribute('aria-describedby', 'note')
  expect(button).toHaveFocus()
})

test('it closes when the pointer leaves', async () => {
  renderThemed(hinted({ delay: 0 }))
  await userEvent.hover(screen.getByRole('button'))
  expect(await popupWith('Hint')).toBeVisible()
  await userEvent.hover(screen.getByText('Note'))
  await gone('Hint')
})

test.each([{ content: '' }, { content: null }, { disabled: true }])(
  'with %o it stays closed, and its trigger is kept',
  async (props) => {
    const { rerender } = renderThemed(hinted({}))
    const button = screen.getByRole('button')
    rerender(hinted(props))
    await userEvent.keyboard('{Tab}')
    expect(button).toHaveFocus()
    expect(screen.queryByRole('tooltip')).toBeNull()
  },
)

test('one that was switched off while open does not come back by itself', async () => {
  const { rerender } = renderThemed(hinted({}))
  await userEvent.keyboard('{Tab}')
  await popupWith('Hint')
  rerender(hinted({ disabled: true }))
  await gone('Hint')
  screen.getByRole('button').blur()
  rerender(hinted({}))
  expect(screen.getByRole('button')).toHaveAttribute('aria-describedby', 'note')
})

test('around a checkbox, it opens over the label too, and closes when the pointer leaves', async () => {
  renderThemed(
    <Tooltip content="Hint" delay={0}>
      <Checkbox>Remember me on this device</Checkbox>
    </Tooltip>,
  )
  await userEvent.hover(screen.getByText(/Remember/))
  expect(await popupWith('Hint')).toBeVisible()
  await userEvent.hover(document.documentElement, { position: { x: 600, y: 10 } })
  await gone('Hint')
})
