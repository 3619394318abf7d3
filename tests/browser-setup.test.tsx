import { version } from 'react'
import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'

const frame = () => new Promise(requestAnimationFrame)

test.each([1, 2])('nothing is hovered at the start of test %i', async () => {
  render(<button style={{ position: 'fixed', inset: 0 }}>Cover</button>)
  const cover = screen.getByRole('button')
  // Chromium looks for what is under a resting pointer in the frame after a layout.
  for (let count = 0; count < 5; count++) await frame()
  expect(cover.matches(':hover')).toBe(false)
  await userEvent.hover(cover)
  expect(cover.matches(':hover')).toBe(true)
})

test.runIf(import.meta.env.VITE_REACT_VERSION)(
  'the React that was asked for is the one in use',
  () => {
    expect(version).toBe(import.meta.env.VITE_REACT_VERSION)
  },
)
