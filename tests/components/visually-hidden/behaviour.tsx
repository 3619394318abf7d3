import { screen } from '@testing-library/react'
import { VisuallyHidden } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'

test('it names a control and takes no room', () => {
  renderThemed(
    <button>
      <VisuallyHidden>Close</VisuallyHidden>
    </button>,
  )
  expect(screen.getByRole('button')).toHaveAccessibleName('Close')
  expect(screen.getByText('Close').offsetWidth).toBe(1)
})

test('as a skip link it shows while it has the focus', async () => {
  renderThemed(
    <VisuallyHidden as="a" href="#main">
      Skip to content
    </VisuallyHidden>,
  )
  expect(screen.getByRole('link').offsetWidth).toBe(1)
  await userEvent.keyboard('{Tab}')
  expect(screen.getByRole('link').offsetWidth).toBeGreaterThan(50)
})
