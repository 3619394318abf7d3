import { screen } from '@testing-library/react'
import { Fieldset, Input } from 'huetype'
import { expect, test } from 'vitest'
import { renderThemed } from '../../render.js'
import { LONG } from '../conditions.js'

test('it is named and described, disables its controls, and fits a long legend', () => {
  renderThemed(
    <Fieldset legend={LONG} description="Hint" error="Wrong" disabled css={{ width: 200 }}>
      <Input />
    </Fieldset>,
  )
  const group = screen.getByRole('group', { name: LONG, description: 'Wrong Hint' })
  expect(group.scrollWidth).toBe(200)
  expect(screen.getByRole('textbox')).toBeDisabled()
  expect(screen.getByRole('alert')).toHaveTextContent('Wrong')
})
