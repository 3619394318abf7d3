import { screen } from '@testing-library/react'
import { RadioCards } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

const cards = () => [...document.querySelectorAll('label')]

test.each([
  [undefined, 1],
  [2, 2],
  [0, 3],
])('with %s columns, three cards take %d rows', (columns, rows) => {
  renderThemed(<RadioCards items={['a', 'b', 'c']} columns={columns} />)
  expect(new Set(cards().map((card) => card.offsetTop)).size).toBe(rows)
})

test('a press anywhere on a card chooses it', async () => {
  renderThemed(<RadioCards items={[{ value: 'Pro', description: 'More' }]} />)
  await userEvent.click(cards()[0], { position: { x: 8, y: 8 } })
  expect(screen.getByRole('radio', { name: 'Pro', description: 'More' })).toBeChecked()
})

test('an error about its items names it', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => renderThemed(<RadioCards items={[null as never]} />)).toThrow('RadioCards: items[0]')
})
