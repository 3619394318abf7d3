import { screen } from '@testing-library/react'
import { Meter } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test.each([
  [{ value: 25 }, 50, '25%'],
  [{ value: 15, min: 10, max: 20 }, 100, '50%'],
  [{ value: 250 }, 200, '100%'],
  [{ value: -5 }, 0, '0%'],
  [{ value: Number.NaN }, 0, '0%'],
  [{ value: 0, max: 0 }, 0, '0%'],
  [{ value: 3, max: 4, valueText: '3 of 4 seats' }, 150, '3 of 4 seats'],
  [
    { value: 2.5, max: 10, format: { style: 'unit', unit: 'gigabyte' }, locale: 'en' },
    50,
    '2.5 GB',
  ],
])('%o fills %d px of 200, and says %s', (props, width, text) => {
  renderThemed(<Meter label="Storage" css={{ width: 200 }} {...(props as { value: number })} />)
  expect(screen.getByRole('meter', { name: 'Storage' })).toHaveAttribute('aria-valuetext', text)
  expect(screen.getByText(text)).toBeVisible()
  expect(document.querySelector<HTMLElement>('[data-track] > *')!.offsetWidth).toBe(width)
})
