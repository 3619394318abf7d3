import { act } from '@testing-library/react'
import { Field } from 'huetype'
import { useActionState, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { CONTROLS } from '../samples.js'
import { clickRole, handler } from './controls.js'

const form = () => document.forms[0]
const sent = () => new FormData(form()).getAll('it')
const reset = () => act(async () => form().reset())

describe.each(CONTROLS)('$name in a form', (control) => {
  const { Control, props, role, first, second, edit, shows, shown, submitted } = control
  const [value, defaultValue, onChange] = control.names
  const it = (more) => <Control aria-label="It" name="it" {...props} {...more} />
  const uncontrolled = (more = {}) => it({ [defaultValue]: first, ...more })
  const state = () => [shows(), sent()]
  const [atFirst, atSecond] = [0, 1].map((index) => [shown[index], submitted[index]])

  function Controlled() {
    const [held, setHeld] = useState(first)
    return it({ [value]: held, [onChange]: setHeld })
  }

  test('uncontrolled, it submits its value, reports a change, and goes back on reset', async () => {
    const changed = handler()
    renderThemed(<form>{uncontrolled({ [onChange]: changed })}</form>)
    await expect.poll(state).toEqual(atFirst)
    await edit()
    await expect.poll(state).toEqual(atSecond)
    expect(changed).toHaveBeenLastCalledWith(second)
    await reset()
    await expect.poll(state).toEqual(atFirst)
    await edit()
    await expect.poll(state).toEqual(atSecond)
  })

  test('a reset that is prevented changes nothing', async () => {
    renderThemed(<form onReset={(event) => event.preventDefault()}>{uncontrolled()}</form>)
    await edit()
    await reset()
    await expect.poll(state).toEqual(atSecond)
  })

  test('controlled, it follows its owner, through a reset too', async () => {
    renderThemed(
      <form>
        <Controlled />
      </form>,
    )
    await edit()
    await expect.poll(state).toEqual(atSecond)
    await reset()
    await expect.poll(state).toEqual(atSecond)
  })

  test('controlled, it does not change by itself', async () => {
    renderThemed(<form>{it({ [value]: first, [onChange]: () => {} })}</form>)
    await edit()
    await userEvent.keyboard('{Tab}')
    await expect.poll(state).toEqual(atFirst)
  })

  test('a form action gets its value, and then resets it', async () => {
    const action = handler()
    // The control renders again in the very commit that resets the form.
    function Sending() {
      const [, send] = useActionState(async (_, data) => action(data), undefined)
      return (
        <form action={send}>
          {uncontrolled()}
          <button>Send</button>
        </form>
      )
    }
    renderThemed(<Sending />)
    await edit()
    await clickRole('button', 'Send')
    await expect.poll(state).toEqual(atFirst)
    expect(action.mock.calls[0][0].getAll('it')).toEqual(submitted[1])
  })

  test('it keeps a default that a form action has saved', async () => {
    function Saved() {
      const [saved, setSaved] = useState(first)
      return (
        <form action={() => setSaved(second)} data-saved={saved === second}>
          {it({ [defaultValue]: saved })}
          <button>Send</button>
        </form>
      )
    }
    renderThemed(<Saved />)
    await edit()
    await clickRole('button', 'Send')
    await vi.waitFor(() => expect(form().dataset.saved).toBe('true'))
    await reset()
    await expect.poll(state).toEqual(atSecond)
  })

  test('it joins a form elsewhere by id', async () => {
    renderThemed(
      <>
        <form id="far" />
        {uncontrolled({ form: 'far' })}
      </>,
    )
    await edit()
    await expect.poll(state).toEqual(atSecond)
    await reset()
    await expect.poll(state).toEqual(atFirst)
  })

  test('disabled, or with no name, it submits nothing', () => {
    renderThemed(
      <form>
        <Field disabled>{it({ [defaultValue]: second })}</Field>
        {it({ [defaultValue]: second, name: undefined })}
      </form>,
    )
    expect([...new FormData(form())]).toEqual([])
  })

  if (role === 'slider') return

  test('required, it takes focus and blocks the form until filled', async () => {
    renderThemed(
      <form>
        <Field required>{it({})}</Field>
      </form>,
    )
    expect(await act(async () => form().reportValidity())).toBe(false)
    expect(control.find()).toContainElement(document.activeElement)
    expect(document.activeElement).not.toHaveAttribute('aria-hidden')
    await edit()
    expect(form().checkValidity()).toBe(true)
  })
})
