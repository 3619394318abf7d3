import { screen } from '@testing-library/react'
import { Combobox, Select } from 'huetype'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { seededColors } from '../../contrast/colors.js'
import { edgeProbe, everyText, measure } from '../../contrast/measure.js'
import { renderThemed } from '../../render.js'

const COLORS = seededColors(52)

const ITEMS = ['One', 'Two']

/** Probes for each match of a selector, which must match something. */
function each(selector, probe) {
  const found = [...document.querySelectorAll(selector)]
  if (found.length === 0) throw new Error(`Nothing matches ${selector}.`)
  return found.map((element, index) => probe(`${selector} ${index}`, element))
}

const outline = (name, element) => edgeProbe(name, element)

const icon = (name, element) => edgeProbe(name, element, 'color', element)

test.each([
  ['Select', Select],
  ['Combobox', Combobox],
])(
  'the highlighted and the selected options of %s are readable in any colour',
  async (_, Control) => {
    renderThemed(<Control items={[...ITEMS, 'Three']} multiple defaultValue={ITEMS} />)
    await userEvent.keyboard('{Tab}{ArrowDown}')
    await vi.waitFor(() => expect(document.querySelector('[data-highlighted]')).not.toBeNull())
    const probes = [
      ...everyText(screen.getByRole('listbox')),
      ...each('[data-highlighted]', outline),
      ...each('[aria-selected=true] > svg', icon),
    ]
    expect(measure(probes, COLORS).failures).toEqual([])
  },
)
