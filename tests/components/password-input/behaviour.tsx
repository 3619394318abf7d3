import { screen } from '@testing-library/react'
import { Field, PasswordInput } from 'huetype'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole } from '../_form/controls.js'

test('its button shows the password and leaves the caret, and a submit hides it again', async () => {
  renderThemed(
    <form onSubmit={(event) => event.preventDefault()}>
      <Field label="Secret">
        <PasswordInput />
      </Field>
    </form>,
  )
  const input = screen.getByLabelText<HTMLInputElement>('Secret')
  await userEvent.type(input, 'ab')
  await clickRole('button', 'Show password')
  await userEvent.keyboard('c')
  expect([input.type, input.value]).toEqual(['text', 'abc'])
  expect(screen.getByRole('button')).toHaveAccessibleName('Hide password')
  await userEvent.keyboard('{Enter}')
  expect(input.type).toBe('password')
  await userEvent.keyboard('{Tab}{Enter}')
  expect(input.type).toBe('text')
})

test('a disabled Field disables its button too', () => {
  renderThemed(
    <Field disabled>
      <PasswordInput />
    </Field>,
  )
  expect(screen.getByRole('button')).toBeDisabled()
})
