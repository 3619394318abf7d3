import { screen } from '@testing-library/react'
import { Progress } from 'huetype'
import { expect, test, vi } from 'vitest'
import { renderThemed } from '../../render.js'

const position = () => screen.getByRole<HTMLProgressElement>('progressbar').position

test.each([
  [{ value: 25 }, 0.25],
  [{ value: 0 }, 0],
  [{ value: 3, max: 4 }, 0.75],
  [{ value: 250 }, 1],
  [{ value: -5 }, 0],
])('%o fills %d of it', (props, share) => {
  renderThemed(<Progress {...props} />)
  expect(position()).toBe(share)
})

test.each([undefined, null, Number.NaN])('the value %s makes it indeterminate', (value) => {
  const errors = vi.spyOn(console, 'error')
  const { rerender } = renderThemed(<Progress value={10} />)
  rerender(<Progress value={value} />)
  expect(position()).toBe(-1)
  expect(errors).not.toHaveBeenCalled()
})

test('a label element names it', () => {
  renderThemed(
    <label>
      Storage
      <Progress value={1} />
    </label>,
  )
  expect(screen.getByRole('progressbar')).toHaveAccessibleName('Storage')
})
