import { screen } from '@testing-library/react'
import { Spinner } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'

test('a spinner has a name, and the colour of the text around it', () => {
  renderThemed(
    <p style={{ color: 'rgb(1, 2, 3)' }}>
      <Spinner />
      <Spinner label="Saving" />
    </p>,
  )
  expect(styleOf(screen.getByRole('status', { name: 'Loading' })).borderTopColor).toBe(
    'rgb(1, 2, 3)',
  )
  expect(screen.getByRole('status', { name: 'Saving' })).toBeVisible()
})
