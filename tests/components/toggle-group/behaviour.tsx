import { screen } from '@testing-library/react'
import { ToggleGroup } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, FRUIT } from '../_form/controls.js'

test('one button stays pressed, unless it is multiple', async () => {
  const { rerender } = renderThemed(<ToggleGroup items={FRUIT} defaultValue="pear" />)
  await clickRole('button', 'Pear')
  expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('Pear')
  rerender(<ToggleGroup items={FRUIT} multiple defaultValue={['pear']} />)
  await clickRole('button', 'Pear')
  expect(screen.queryByRole('button', { pressed: true })).toBeNull()
})

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
])('in %s, %s moves on, past a disabled button', async (dir, key) => {
  renderThemed(
    <div dir={dir}>
      <ToggleGroup items={FRUIT} />
    </div>,
  )
  await userEvent.keyboard(`{Tab}${key}${key} `)
  expect(screen.getByRole('button', { pressed: true })).toHaveTextContent('Plum')
})
