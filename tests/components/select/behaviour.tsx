import { screen } from '@testing-library/react'
import { Select } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, FRUIT, handler } from '../_form/controls.js'
import { translatePage } from '../conditions.js'

const box = () => screen.getByRole('combobox')

test('shows its placeholder, and is chosen from by arrow keys and by typing', async () => {
  renderThemed(<Select items={FRUIT} placeholder="Choose" />)
  expect(box()).toHaveTextContent('Choose')
  await userEvent.keyboard('{Tab}{ArrowDown}')
  await vi.waitFor(() => expect(screen.getByRole('option', { name: 'Apple' })).toHaveFocus())
  await userEvent.keyboard('{ArrowDown}{Enter}')
  await vi.waitFor(() => expect(box()).toHaveFocus())
  expect(box()).toHaveTextContent('Pear')
  await userEvent.keyboard('pl')
  expect(box()).toHaveTextContent('Plum')
})

test('submits nothing for a value whose item has gone', async () => {
  const changed = handler()
  const city = (items) => (
    <form>
      <Select name="city" items={items} defaultValue="Lyon" required onValueChange={changed} />
    </form>
  )
  const { rerender } = renderThemed(city(['Lyon', 'Nice']))
  await clickRole('combobox')
  await clickRole('option', 'Nice')
  rerender(city(['Lyon', 'Bern']))
  expect(new FormData(document.forms[0]).get('city')).toBe('')
  expect(document.forms[0].checkValidity()).toBe(false)
  expect(changed.mock.calls).toEqual([['Nice']])
})

test('is empty again when its owner goes back to undefined', async () => {
  const { rerender } = renderThemed(<Select items={FRUIT} placeholder="Choose" />)
  await clickRole('combobox')
  await clickRole('option', 'Pear')
  rerender(<Select items={FRUIT} placeholder="Choose" value="pear" />)
  rerender(<Select items={FRUIT} placeholder="Choose" />)
  expect(box()).toHaveTextContent('Choose')
})

test('goes from its placeholder to a value and back on a translated page', () => {
  const select = (value) => <Select items={FRUIT} placeholder="Choose" value={value} />
  const { rerender } = renderThemed(select(null))
  for (const [value, text] of [
    ['pear', 'Pear'],
    [null, 'Choose'],
    ['Plum', 'Plum'],
  ]) {
    translatePage()
    rerender(select(value))
    expect(box().textContent).toBe(text)
  }
})
