import { screen } from '@testing-library/react'
import { Container } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test('it is centred at its size, and shrinks with its parent', () => {
  const app = (width) => (
    <div style={{ width }}>
      <Container size="sm">Page</Container>
    </div>
  )
  const { rerender } = renderThemed(app(1000))
  const column = screen.getByText('Page')
  expect([column.offsetLeft - column.parentElement!.offsetLeft, column.offsetWidth]).toEqual([
    180, 640,
  ])
  rerender(app(300))
  expect(column.offsetWidth).toBe(300)
})
