import { screen } from '@testing-library/react'
import { Checkbox, Combobox, Field, Input, NumberField, Select } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { CONTROLS } from '../samples.js'

test.each(CONTROLS)(
  'a field names, describes and invalidates $name',
  ({ Control, props, find }) => {
    const field = (error?) => (
      <Field label="Name" description="Hint" error={error}>
        <Control {...props} />
      </Field>
    )
    const { rerender } = renderThemed(field())
    const control = find()
    expect(control).toHaveAccessibleName('Name')
    expect(screen.getByLabelText('Name')).toBe(control)
    expect(control).toHaveAccessibleDescription('Hint')
    expect(control).not.toHaveAttribute('aria-invalid')
    rerender(field('Wrong'))
    expect(screen.getByRole('alert')).toHaveTextContent('Wrong')
    expect(control).toHaveAccessibleDescription('Wrong Hint')
    expect(control).toHaveAttribute('aria-invalid', 'true')
    rerender(field())
    expect(control).not.toHaveAttribute('aria-invalid')
  },
)

test.each(CONTROLS.filter(({ role }) => !role?.endsWith('group')))(
  'a click on the label reaches $name, though it has an id of its own',
  async ({ Control, props, find }) => {
    renderThemed(
      <Field label="Name">
        <Control {...props} id="mine" />
      </Field>,
    )
    const control = find()
    expect(document.querySelectorAll('#mine')).toHaveLength(1)
    await userEvent.click(screen.getByText('Name'))
    expect(control.matches(':focus,[aria-expanded=true]')).toBe(true)
  },
)

test('the label is linked in server HTML, before any script runs', () => {
  const html = renderToString(
    <>
      <Field label="Email">
        <Input />
      </Field>
      <Field label="Count">
        <NumberField />
      </Field>
      <Field label="Search">
        <Combobox items={[]} />
      </Field>
      <Field label="Fruit">
        <Select items={['Apple']} defaultValue="Apple" />
      </Field>
    </>,
  )
  const labels = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('label')
  const controls = [...labels].map(
    ({ control }) => control?.getAttribute('role') ?? control?.tagName,
  )
  expect(controls).toEqual(['INPUT', 'INPUT', 'combobox', 'combobox'])
})

test('a field labels a control from elsewhere that has an id', () => {
  renderThemed(
    <Field label="Colour">
      <input id="colour" type="color" />
    </Field>,
  )
  expect(screen.getByLabelText('Colour')).toHaveAttribute('type', 'color')
})

test('checkboxes with labels of their own keep them, and the field names the group', () => {
  renderThemed(
    <Field label="Alerts">
      <Checkbox>Email</Checkbox>
      <Checkbox>Text</Checkbox>
    </Field>,
  )
  const group = screen.getByRole('group', { name: 'Alerts' })
  expect(group).toContainElement(screen.getByRole('checkbox', { name: 'Email' }))
  expect(screen.getByRole('checkbox', { name: 'Text' })).not.toHaveAttribute('id')
})

test("a control's own description is added, and the required mark is not read out", () => {
  renderThemed(
    <Field label="Name" description="Hint" required>
      <Input aria-describedby="more" />
      <p id="more">More</p>
    </Field>,
  )
  expect(screen.getByRole('textbox', { name: 'Name' })).toBeRequired()
  expect(screen.getByRole('textbox')).toHaveAccessibleDescription('Hint More')
})
