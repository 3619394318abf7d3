import { act, screen } from '@testing-library/react'
import { Field, OtpField } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { boxes, code } from './samples.js'

test('a press on its label starts it, it drops letters, and a full code submits the form', async () => {
  const [action, onValueComplete] = [vi.fn(), vi.fn()]
  renderThemed(
    <form action={action}>
      <Field label="Code">
        <OtpField name="code" length={4} autoSubmit onValueComplete={onValueComplete} />
      </Field>
    </form>,
  )
  await userEvent.click(screen.getByText('Code'))
  await userEvent.keyboard('12x34')
  await vi.waitFor(() => expect(action).toHaveBeenCalledOnce())
  expect(action.mock.calls[0][0].getAll('code')).toEqual(['1234'])
  expect(onValueComplete.mock.calls).toEqual([['1234']])
  await expect.poll(code).toBe('')
  await expect.element(screen.getByRole('textbox', { name: 'Code' })).toHaveFocus()
})

test('a code with separators fills it, and half a code blocks its form', async () => {
  renderThemed(
    <form>
      <OtpField name="code" aria-label="Code" characters="alphanumeric" />
    </form>,
  )
  await userEvent.fill(boxes()[0], 'A1-B2')
  expect(code()).toBe('A1B2')
  expect(await act(async () => document.forms[0].checkValidity())).toBe(false)
  expect(boxes()[4]).toHaveAccessibleName('Character 5 of 6')
})

test.each([
  [0, 6],
  [-3, 6],
  [Number.NaN, 6],
  [4.5, 4],
])('a length of %d gives %d boxes', (length, count) => {
  renderThemed(<OtpField length={length} />)
  expect(boxes()).toHaveLength(count)
})

test('on a page that runs from right to left, the code does not', async () => {
  renderThemed(
    <div dir="rtl">
      <OtpField defaultValue="12" />
    </div>,
  )
  expect(boxes()[0].offsetLeft).toBeLessThan(boxes()[1].offsetLeft)
  await userEvent.keyboard('{Tab}{ArrowLeft}')
  expect(boxes()[1]).toHaveFocus()
})
