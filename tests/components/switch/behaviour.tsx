import { screen } from '@testing-library/react'
import { Switch } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed, styleOf } from '../../render.js'

test("a switch's thumb starts from the right in right-to-left text", () => {
  renderThemed(<Switch dir="rtl" defaultChecked />)
  const { marginLeft, marginRight } = styleOf(screen.getByRole('switch'), '::before')
  expect([marginLeft, marginRight]).toEqual(['0px', '16px'])
})
