import { screen, within } from '@testing-library/react'
import { Combobox, Dialog, RadioGroup, Select, ThemeScope, ToggleGroup } from 'huetype'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { clickRole, FRUIT, handler } from '../_form/controls.js'

const box = () => screen.getByRole('combobox')

const highlighted = () => document.querySelector('[role=option][data-highlighted]')

const highlights = (text) => vi.waitFor(() => expect(highlighted()).toHaveTextContent(text))

describe.each([
  ['Select', Select, 'option'],
  ['Combobox', Combobox, 'option'],
  ['RadioGroup', RadioGroup, 'radio'],
  ['ToggleGroup', ToggleGroup, 'button'],
])('the items of %s', (name, Control, role) => {
  const choose = async (label) => {
    if (role === 'option') await clickRole('combobox')
    await userEvent.click(await screen.findByRole(role, { name: label }), { force: true })
  }

  test('may be numbers, zero among them, which are reported as numbers', async () => {
    const changed = handler()
    renderThemed(
      <form>
        <Control name="n" items={[0, 1]} defaultValue={1} onValueChange={changed} />
      </form>,
    )
    await choose('0')
    await vi.waitFor(() => expect(changed).toHaveBeenCalledExactlyOnceWith(0))
    expect(new FormData(document.forms[0]).get('n')).toBe('0')
  })

  test("may have the value '', which is chosen like any other", async () => {
    const changed = handler()
    const items = [{ value: '', label: 'Any' }, 'Pear']
    renderThemed(<Control items={items} defaultValue="Pear" onValueChange={changed} />)
    await choose('Any')
    await vi.waitFor(() => expect(changed).toHaveBeenCalledExactlyOnceWith(''))
    const shown = document.querySelector('[role=combobox],:checked + span,[aria-pressed=true]')
    await expect.poll(() => shown.value || shown.textContent).toBe('Any')
  })

  test('cannot be chosen when disabled', async () => {
    const changed = handler()
    renderThemed(<Control items={FRUIT} onValueChange={changed} />)
    await choose('Fig')
    expect(changed).not.toHaveBeenCalled()
  })

  test('are refused, with their place, when they have no value', () => {
    expect(() => renderToString(<Control items={['a', { id: 1 }]} />)).toThrow(
      `${name}: items[1] must be`,
    )
    expect(() => renderToString(<Control />)).toThrow(`${name}: items must be an array`)
  })
})

describe.each([
  ['Select', Select],
  ['Combobox', Combobox],
])('the popup of %s', (_, Control) => {
  test("takes its scope's colours and mode, its size and its direction, and is not clipped", async () => {
    renderThemed(
      <ThemeScope
        mode="dark"
        colors={{ secondary: '#ff0080' }}
        dir="rtl"
        style={{ overflow: 'hidden', height: 50 }}
      >
        <Control items={FRUIT} defaultValue="pear" color="$secondary" size="lg" />
      </ThemeScope>,
    )
    await clickRole('combobox')
    await highlights('Pear')
    const { backgroundColor, colorScheme, fontSize, direction } = styleOf(highlighted())
    expect([backgroundColor, colorScheme, fontSize, direction]).toEqual([
      'rgb(255, 0, 128)',
      'dark',
      '16px',
      'rtl',
    ])
    const last = screen.getByRole('option', { name: 'Plum' })
    const { x, y } = last.getBoundingClientRect()
    expect(last).toContainElement(document.elementFromPoint(x + 20, y + 10))
  })

  test('opens above a dialog, and Escape closes only the list', async () => {
    renderThemed(
      <Dialog.Root defaultOpen>
        <Dialog.Content>
          <Dialog.Title>Order</Dialog.Title>
          <Control items={FRUIT} />
        </Dialog.Content>
      </Dialog.Root>,
    )
    await clickRole('combobox')
    await clickRole('option', 'Plum')
    await vi.waitFor(() => expect(screen.queryByRole('listbox')).toBeNull())
    await clickRole('combobox')
    await highlights('Plum')
    await userEvent.keyboard('{Escape}')
    await vi.waitFor(() => expect(screen.queryByRole('listbox')).toBeNull())
    expect(screen.getByRole('dialog')).toContainElement(box())
    expect(box().value || box().textContent).toBe('Plum')
  })

  test('adds no style element without the nonce', async () => {
    const before = new Set(document.querySelectorAll('style'))
    renderThemed(<Control items={FRUIT} defaultOpen css={{ order: 4 }} />, { nonce: 'secret' })
    await screen.findByRole('listbox')
    const added = [...document.querySelectorAll('style')].filter((style) => !before.has(style))
    expect(new Set(added.map((style) => style.nonce))).toEqual(new Set(['secret']))
    expect(document.querySelector('style[data-href*=base-ui]')).toBeNull()
  })

  test('scrolls a long list to the chosen option', async () => {
    renderThemed(<Control items={Array.from({ length: 200 }, (_, n) => n)} defaultValue={150} />)
    await clickRole('combobox')
    await highlights('150')
    await expect.element(highlighted()).toBeInViewport({ ratio: 0.9 })
  })

  test('names each group, leaves out an empty one, and takes the keys across them', async () => {
    const changed = handler()
    const items = [
      'Any',
      { label: 'Fruit', items: ['Apple', { value: 'pear', label: 'Pear' }] },
      { label: 'Nuts', items: [] },
      { label: 'Roots', items: ['Beet'] },
    ]
    renderThemed(<Control items={items} defaultValue="pear" onValueChange={changed} />)
    await clickRole('combobox')
    await highlights('Pear')
    const list = within(screen.getByRole('listbox'))
    expect(list.getAllByRole('group')).toEqual(
      ['Fruit', 'Roots'].map((name) => list.getByRole('group', { name })),
    )
    expect(list.getByRole('group', { name: 'Fruit' })).toHaveTextContent('FruitApplePear')
    await userEvent.keyboard('{ArrowDown}{Enter}')
    expect(changed).toHaveBeenCalledExactlyOnceWith('Beet')
  })

  test('refuses a faulty item of a group, with its place', () => {
    const items = ['a', { label: 'More', items: ['b', null] }]
    expect(() => renderToString(<Control items={items} />)).toThrow('items[1].items[1] must be')
  })

  test('shows the label of a value once its item has loaded', async () => {
    const { rerender } = renderThemed(<Control items={[]} defaultValue="pear" />)
    rerender(<Control items={FRUIT} defaultValue="pear" />)
    await vi.waitFor(() => expect(box().value || box().textContent).toBe('Pear'))
  })
})
