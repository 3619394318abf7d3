import { screen } from '@testing-library/react'
import { Checkbox, DateInput, Field, Input, PasswordInput, Switch, Textarea } from 'huetype'
import { Controller, useForm } from 'react-hook-form'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { CONTROLS } from '../samples.js'
import { clickRole, handler } from './controls.js'

function HookForm({ defaultValues, onSubmit, children }) {
  const form = useForm({ defaultValues })
  return (
    <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
      {children(form)}
      <button>Send</button>
      <button type="button" onClick={() => form.reset()}>
        Reset
      </button>
    </form>
  )
}

const NATIVE = CONTROLS.filter(({ Control }) =>
  [Input, PasswordInput, DateInput, Textarea, Checkbox, Switch].includes(Control),
)

/** Submits the invalid first value, then the second, then resets. Gives what was submitted. */
async function fillIn({ find, first, second, edit, shows, shown }, control) {
  const onSubmit = handler()
  const errors = vi.spyOn(console, 'error')
  const rules = { validate: (value) => `${value}` === `${second}` || 'Not that' }
  renderThemed(
    <HookForm defaultValues={{ it: first }} onSubmit={onSubmit}>
      {(form) => (
        <Field label="It" error={form.formState.errors.it?.message}>
          {control(form, rules)}
        </Field>
      )}
    </HookForm>,
  )
  expect(shows()).toBe(shown[0])
  await clickRole('button', 'Send')
  expect(await screen.findByRole('alert')).toHaveTextContent('Not that')
  await vi.waitFor(() => expect(find()).toContainElement(document.activeElement))
  await edit()
  await clickRole('button', 'Send')
  await vi.waitFor(() => expect(onSubmit).toHaveBeenCalled())
  await clickRole('button', 'Reset')
  await vi.waitFor(() => expect(shows()).toBe(shown[0]))
  expect(errors).not.toHaveBeenCalled()
  return onSubmit.mock.calls.flat()
}

test.each(NATIVE)('$name works with register', async (control) => {
  const sent = await fillIn(control, (form, rules) => (
    <control.Control {...form.register('it', rules)} />
  ))
  expect(sent).toEqual([{ it: control.second }])
})

test.each(CONTROLS)('$name works with Controller', async (control) => {
  const [valueProp, , changeProp] = control.names
  const sent = await fillIn(control, (form, rules) => (
    <Controller
      name="it"
      control={form.control}
      rules={rules}
      render={({ field: { value, ...field } }) => (
        <control.Control
          {...control.props}
          {...field}
          {...{ [valueProp]: value, [changeProp]: field.onChange }}
        />
      )}
    />
  ))
  expect(sent).toEqual([{ it: control.second }])
})

test.each(CONTROLS)(
  '$name reports a blur when focus leaves it, and not before',
  async (control) => {
    const onBlur = handler()
    renderThemed(
      <>
        <control.Control aria-label="It" {...control.props} onBlur={onBlur} />
        <button>Next</button>
      </>,
    )
    await userEvent.tab()
    await userEvent.keyboard(control.role === 'combobox' ? '{ArrowDown}' : '{ArrowRight}')
    if (control.role === 'combobox') {
      await screen.findByRole('listbox')
      await userEvent.keyboard('{ArrowDown}{Escape}')
      await vi.waitUntil(() => screen.getByRole('combobox').matches(':focus'))
    }
    expect(onBlur).not.toHaveBeenCalled()
    for (let stop = 0; stop < control.stops; stop++) await userEvent.tab()
    expect(screen.getByText('Next')).toHaveFocus()
    expect(onBlur).toHaveBeenCalledOnce()
  },
)
