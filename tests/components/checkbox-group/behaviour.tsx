import { screen } from '@testing-library/react'
import { CheckboxGroup, Field } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'
import { clickRole, handler } from '../_form/controls.js'

test("values keep their type and the items' order, and one whose item is hidden is kept", async () => {
  const changed = handler()
  renderThemed(
    <CheckboxGroup items={[0, 1, 2]} defaultValue={[2, 9] as number[]} onValueChange={changed} />,
  )
  await clickRole('checkbox', '0')
  expect(changed).toHaveBeenLastCalledWith([9, 0, 2])
})

test('a Field names and describes the group, and marks each checkbox invalid', () => {
  renderThemed(
    <Field label="Days" error="Choose one">
      <CheckboxGroup items={['Mon', 'Tue']} />
    </Field>,
  )
  expect(screen.getByRole('group', { name: 'Days' })).toHaveAccessibleDescription('Choose one')
  expect(screen.getByRole('checkbox', { name: 'Tue' })).toBeInvalid()
})
