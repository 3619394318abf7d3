import { screen } from '@testing-library/react'
import { Alert } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test('it is announced with its title, unless given another role', () => {
  renderThemed(
    <>
      <Alert title="Declined.">Try another card.</Alert>
      <Alert as="aside" role="note" />
    </>,
  )
  expect(screen.getByRole('alert')).toHaveTextContent('Declined.Try another card.')
  expect(screen.getByRole('note').tagName).toBe('ASIDE')
})

test('each role colour has a sign of its own', () => {
  const colors = ['$info', '$success', '$warning', '$error'] as const
  renderThemed(colors.map((color) => <Alert key={color} color={color} />))
  const signs = [...document.querySelectorAll('path')].map((path) => path.getAttribute('d'))
  expect(new Set(signs).size).toBe(4)
})

test.each([
  ['!', '!'],
  [null, ''],
])('icon=%o replaces the sign', (icon, text) => {
  renderThemed(<Alert icon={icon} />)
  expect(screen.getByRole('alert').querySelector('svg')).toBeNull()
  expect(screen.getByRole('alert').textContent).toBe(text)
})
