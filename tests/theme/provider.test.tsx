import { render, screen } from '@testing-library/react'
import { Button, defaultTheme, defineComponents, Spinner, ThemeProvider } from 'huetype'
import { expect, test } from 'vitest'
import { styleOf } from '../render.js'

const app = (props) => (
  <ThemeProvider theme={defaultTheme} {...props}>
    <Button />
    <Spinner />
  </ThemeProvider>
)

test('`components` apply, change and go, and the children stay mounted', () => {
  const { rerender } = render(app({}))
  const button = screen.getByRole('button')
  const orders = [1, 2, undefined].map((order) => {
    rerender(app({ components: order && defineComponents({ Button: { order } }) }))
    return styleOf(button).order
  })
  expect(orders).toEqual(['1', '2', '0'])
})

test('`labels` reach the components, and can change', () => {
  const { rerender } = render(app({ labels: { loading: 'Lädt' } }))
  expect(screen.getByLabelText('Lädt')).toBeVisible()
  rerender(app({}))
  expect(screen.getByLabelText('Loading')).toBeVisible()
})
