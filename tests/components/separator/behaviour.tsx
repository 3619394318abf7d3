import { screen } from '@testing-library/react'
import { Separator, Stack } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test('it spans a column, or a row when vertical', () => {
  renderThemed(
    <Stack align="center" css={{ width: 200 }}>
      <Separator />
      <Stack direction="row" align="center" css={{ height: 50 }}>
        <Separator orientation="vertical" />
      </Stack>
    </Stack>,
  )
  const [across, upright] = screen.getAllByRole('separator')
  expect([across.offsetWidth, across.offsetHeight]).toEqual([200, 1])
  expect([upright.offsetWidth, upright.offsetHeight]).toEqual([1, 50])
  expect(upright).toHaveAttribute('aria-orientation', 'vertical')
})

test('a decorative one is hidden from screen readers', () => {
  renderThemed(<Separator decorative />)
  expect(screen.queryByRole('separator')).toBeNull()
})
