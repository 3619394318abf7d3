import { screen } from '@testing-library/react'
import { Field, IconButton, Input, Select } from 'huetype'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole } from '../_form/controls.js'

const input = () => screen.getByRole('textbox')

test('text at its ends describes it, and a press there focuses it', async () => {
  renderThemed(
    <Field label="Price" description="With tax">
      <Input start="€" end="a month" />
    </Field>,
  )
  expect(input()).toHaveAccessibleName('Price')
  expect(input()).toHaveAccessibleDescription('€ a month With tax')
  await userEvent.click(screen.getByText('a month'))
  expect(input()).toHaveFocus()
})

test('a button that comes and goes at its end leaves it its focus and its height', async () => {
  function Search() {
    const [text, setText] = useState('')
    const clear = <IconButton aria-label="Clear" size="sm" onClick={() => setText('')} />
    return <Input value={text} onValueChange={setText} end={text && clear} />
  }
  renderThemed(<Search />)
  await userEvent.keyboard('{Tab}abc')
  expect(input()).toHaveValue('abc')
  expect(document.querySelector<HTMLElement>('.ht-input')!.offsetHeight).toBe(36)
  await clickRole('button', 'Clear')
  expect(input()).toHaveValue('')
})

test('a control at its end is not the control of the Field', () => {
  renderThemed(
    <Field label="Weight" error="Too heavy" required>
      <Input end={<Select aria-label="Unit" items={['kg']} size="sm" />} />
    </Field>,
  )
  expect(input()).toBeRequired()
  expect(screen.getByRole('combobox', { name: 'Unit' })).not.toHaveAccessibleDescription()
})
