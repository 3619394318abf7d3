import { screen } from '@testing-library/react'
import { NumberField } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, handler } from '../_form/controls.js'

test('steps by key and by button, within its limits', async () => {
  const changed = handler()
  renderThemed(<NumberField defaultValue={4} step={2} max={7} onValueChange={changed} />)
  await userEvent.keyboard('{Tab}{ArrowUp}{ArrowUp}{ArrowUp}')
  await clickRole('button', 'Decrease')
  expect(changed.mock.calls).toEqual([[6], [7], [5]])
})

test('reads and shows a number in its locale, and submits it plain', async () => {
  renderThemed(
    <form>
      <NumberField name="n" locale="de" step="any" />
    </form>,
  )
  await userEvent.keyboard('{Tab}1234,5{Tab}')
  expect(screen.getByRole('textbox')).toHaveValue('1.234,5')
  expect(new FormData(document.forms[0]).get('n')).toBe('1234.5')
})

test('is reset, and keeps focus, when Enter runs a form action', async () => {
  const [action, changed] = [handler(), handler()]
  renderThemed(
    <form action={action}>
      <NumberField name="n" defaultValue={1} onValueChange={changed} />
      <button>Send</button>
    </form>,
  )
  await userEvent.keyboard('{Tab}7{Enter}')
  await vi.waitFor(() => expect(screen.getByRole('textbox')).toHaveValue('1'))
  expect(action.mock.calls[0][0].get('n')).toBe('7')
  expect(changed.mock.calls).toEqual([[7]])
  expect(screen.getByRole('textbox')).toHaveFocus()
})
