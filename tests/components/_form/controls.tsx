// What the samples of form controls are made from.
import { screen } from '@testing-library/react'
import { vi } from 'vitest'
import { userEvent } from 'vitest/browser'

export const FRUIT = [
  'Apple',
  { value: 'pear', label: 'Pear' },
  { value: 'fig', label: 'Fig', disabled: true },
  'Plum',
]

export const handler = () => vi.fn<(...given: unknown[]) => void>()

export const clickRole = async (role, name?) =>
  userEvent.click(await screen.findByRole(role, { name }))

export const retype = (text) => userEvent.fill(screen.getByRole('textbox'), text)

export async function pickPear() {
  await clickRole('combobox')
  await clickRole('option', 'Pear')
  if (screen.queryByRole('listbox')) await userEvent.keyboard('{Tab}')
}

export const inputValue = (role) => () => screen.getByRole<HTMLInputElement>(role).value
export const textOf = (selector) => () =>
  [...document.querySelectorAll(selector)].map((each) => each.textContent).join()

export const typed = {
  role: 'textbox',
  first: 'a',
  second: 'b',
  edit: () => retype('b'),
  shows: inputValue('textbox'),
  shown: ['a', 'b'],
}
export const listed = {
  props: { items: FRUIT },
  first: 'Apple',
  second: 'pear',
  shown: ['Apple', 'Pear'],
}
export const several = {
  props: { items: FRUIT, multiple: true },
  first: ['Apple'],
  second: ['Apple', 'pear'],
  shown: ['Apple', 'Apple,Pear'],
}
export const checked = (role) => ({
  role,
  names: ['checked', 'defaultChecked', 'onCheckedChange'],
  first: false,
  second: true,
  submitted: [[], ['on']],
  edit: () => clickRole(role),
  shows: () => screen.getByRole<HTMLInputElement>(role).checked,
  shown: [false, true],
})

/** An input that has no role, and that `selector` finds. */
export function typedInto(selector, first, second) {
  const find = () => document.querySelector<HTMLInputElement>(selector)!
  const edit = () => userEvent.fill(find(), second)
  return { find, first, second, edit, shows: () => find().value, shown: [first, second] }
}
