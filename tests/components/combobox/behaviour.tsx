import { screen } from '@testing-library/react'
import { Combobox } from 'huetype'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, FRUIT, handler } from '../_form/controls.js'

const box = () => screen.getByRole('combobox')

const options = () => screen.queryAllByRole('option').map((option) => option.textContent)

const highlighted = () => document.querySelector('[role=option][data-highlighted]')

const highlights = (text) => vi.waitFor(() => expect(highlighted()).toHaveTextContent(text))

test('narrows as you type, takes the first match on Enter, and can be emptied', async () => {
  const changed = handler()
  renderThemed(<Combobox items={FRUIT} onValueChange={changed} emptyText="None" />)
  await userEvent.keyboard('{Tab}PL')
  await vi.waitFor(() => expect(options()).toEqual(['Apple', 'Plum']))
  await userEvent.keyboard('z')
  expect(screen.getByRole('status')).toHaveTextContent('None')
  await userEvent.keyboard('{Backspace}u{Enter}')
  expect(box()).toHaveValue('Plum')
  await userEvent.clear(box())
  expect(changed.mock.calls).toEqual([['Plum'], [null]])
})

test('keeps typed text and the highlight while its owner renders new arrays', async () => {
  function Owner() {
    const [, setText] = useState('')
    return <Combobox items={[...FRUIT]} multiple value={['pear']} onInputValueChange={setText} />
  }
  renderThemed(<Owner />)
  await userEvent.keyboard('{Tab}pl{ArrowDown}')
  await highlights('Plum')
  expect(box()).toHaveValue('pl')
})

test('keeps the label of its value when a search elsewhere drops the item', async () => {
  const search = (items) => <Combobox items={items} filter={null} defaultValue="pear" />
  const { rerender } = renderThemed(search(FRUIT))
  rerender(search(['Kiwi']))
  expect(box()).toHaveValue('Pear')
  await userEvent.keyboard('{Tab}zz')
  await vi.waitFor(() => expect(options()).toEqual(['Kiwi']))
})

test('a filter of your own gets each item in full', async () => {
  renderThemed(<Combobox items={FRUIT} filter={(item, query) => item.label.startsWith(query)} />)
  await userEvent.keyboard('{Tab}P')
  await vi.waitFor(() => expect(options()).toEqual(['Pear', 'Plum']))
})

test('removes a chip by its button, or by Backspace', async () => {
  const changed = handler()
  renderThemed(
    <Combobox items={FRUIT} multiple defaultValue={['pear', 'Plum']} onValueChange={changed} />,
  )
  await clickRole('button', 'Remove Pear')
  await userEvent.keyboard('{Backspace}')
  expect(changed.mock.calls).toEqual([[['Plum']], [[]]])
})
