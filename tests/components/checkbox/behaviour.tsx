import { screen } from '@testing-library/react'
import { Checkbox, Switch } from 'huetype'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, handler } from '../_form/controls.js'

describe.each([
  ['checkbox', Checkbox],
  ['switch', Switch],
])('a %s', (role, Control) => {
  test('toggles by its label and by Space, and its description is no part of its name', async () => {
    renderThemed(<Control description="Weekly">News</Control>)
    const input = screen.getByRole(role, { name: 'News', description: 'Weekly' })
    await userEvent.click(screen.getByText('News'))
    expect(input).toBeChecked()
    await userEvent.keyboard(' ')
    expect(input).not.toBeChecked()
  })

  test('does not change when read-only', async () => {
    const changed = handler()
    renderThemed(<Control readOnly defaultChecked onCheckedChange={changed} />)
    await clickRole(role)
    expect(screen.getByRole(role)).toBeChecked()
    expect(changed).not.toHaveBeenCalled()
  })
})

test('a checkbox is indeterminate for as long as its owner says so', async () => {
  const { rerender } = renderThemed(<Checkbox indeterminate />)
  const input = screen.getByRole('checkbox')
  await userEvent.click(input)
  expect(input).toBePartiallyChecked()
  rerender(<Checkbox />)
  expect(input).not.toBePartiallyChecked()
})
