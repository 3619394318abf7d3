import { screen } from '@testing-library/react'
import { AspectRatio } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'

test.each([
  [16 / 9, 180],
  [0.5, 640],
  [0, 320],
  [-2, 320],
  [Number.NaN, 320],
  [Infinity, 320],
])('at a ratio of %d, a child that is 320 wide is %d high', (ratio, height) => {
  renderThemed(
    <AspectRatio ratio={ratio} css={{ width: 320 }}>
      <img alt="Hills" width={900} height={900} />
    </AspectRatio>,
  )
  const { offsetWidth, offsetHeight } = screen.getByRole('img')
  expect([offsetWidth, offsetHeight]).toEqual([320, height])
})
