import { screen } from '@testing-library/react'
import { Combobox } from 'huetype'
import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed } from '../../render.js'
import { clickRole, FRUIT, handler } from '../_form/controls.js'
import { isOnTop } from '../_popup/popups.js'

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

test('drops a group in which nothing matches', async () => {
  const items = [
    { label: 'Fruit', items: FRUIT },
    { label: 'Roots', items: ['Beet'] },
  ]
  renderThemed(<Combobox items={items} />)
  await userEvent.keyboard('{Tab}bee')
  await expect.poll(() => screen.getByRole('listbox').textContent).toBe('RootsBeet')
})

test('takes its words from labels, unless its own props give them', async () => {
  renderThemed(
    <Combobox items={[]} multiple defaultValue={['Fig']} openLabel="Own" defaultOpen />,
    {
      labels: {
        remove: '{label} entfernen',
        noMatches: 'Nichts',
        dismiss: 'Zu',
        showOptions: 'Auf',
      },
    },
  )
  expect(await screen.findByText(/Nichts/)).toBeVisible()
  const names = [...document.querySelectorAll('[aria-label]')].map((each) => each.ariaLabel)
  expect(new Set(names)).toEqual(new Set(['Fig entfernen', 'Zu', 'Own']))
})

const MANY = Array.from({ length: 10_000 }, (_, index) => `Item ${index}`)
const GROUPED = Array.from({ length: 100 }, (_, index) => ({
  label: `Group ${index}`,
  items: MANY.slice(index * 100, (index + 1) * 100),
}))

describe.each([
  ['in a row', MANY],
  ['in groups', GROUPED],
])('with 10,000 items %s', (_, items) => {
  const shows = async (text) => {
    await expect.poll(() => highlighted()?.textContent).toBe(text)
    await expect.poll(() => isOnTop(highlighted())).toBe(true)
    expect(box()).toHaveAttribute('aria-activedescendant', highlighted()!.id)
    expect(options().length).toBeLessThan(50)
  }

  test('it draws only those in view, and the keys reach all of them', async () => {
    const changed = handler()
    renderThemed(<Combobox items={items} defaultValue="Item 7000" onValueChange={changed} />)
    await clickRole('combobox')
    await shows('Item 7000')
    await userEvent.keyboard('{ArrowUp>30/}')
    await shows('Item 6970')
    await userEvent.fill(box(), 'Item 99')
    await shows('Item 99')
    await userEvent.keyboard('{ArrowUp}')
    await shows('Item 9999')
    await userEvent.keyboard('{Enter}')
    expect(changed).toHaveBeenLastCalledWith('Item 9999')
  })

  test('the pointer reaches the last by scrolling', async () => {
    renderThemed(<Combobox items={items} />)
    await clickRole('combobox')
    const popup = (await screen.findByRole('listbox')).parentElement!
    popup.scrollTop = popup.scrollHeight
    const last = await screen.findByRole('option', { name: 'Item 9999' })
    expect(last.ariaPosInSet).toBe(last.ariaSetSize)
    await userEvent.click(last)
    expect(box()).toHaveValue('Item 9999')
  })
})
