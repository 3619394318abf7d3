import { screen } from '@testing-library/react'
import { IconButton } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { handler } from '../_form/controls.js'

test('an icon button is square, and ignores clicks while loading', async () => {
  const onClick = handler()
  renderThemed(
    <IconButton aria-label="Add" loading onClick={onClick}>
      <svg />
    </IconButton>,
  )
  const button = screen.getByRole('button', { name: 'Add' })
  expect([button.offsetWidth, button.offsetHeight]).toEqual([36, 36])
  await userEvent.keyboard('{Tab}{Enter}')
  expect(button).toHaveFocus()
  expect(onClick).not.toHaveBeenCalled()
})
