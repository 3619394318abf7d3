import { screen } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { addCss, emulate, touchScreen, translatePage } from '../conditions.js'
import { CONTROLS } from '../samples.js'
import { boxesIn, changesIn, linesOf, STILL } from './styles.js'

const TYPED = ':read-write:not([aria-hidden])'
const PRESSABLE = 'button,label,input:not([aria-hidden],[type=hidden]),.ht-slider-control'

describe.each(CONTROLS)('$name in a real page:', (control) => {
  const { Control, props, first, second, shows, shown } = control
  const [value, defaultValue, onChange] = control.names
  const it = (more = {}) => <Control aria-label="It" {...props} {...more} />
  const holding = (held) => it({ [value]: held, [onChange]() {} })

  test('its value can change after the page is translated', async () => {
    const { rerender } = renderThemed(holding(first))
    for (const index of [1, 0, 1]) {
      translatePage()
      rerender(holding([first, second][index]))
      await expect.poll(shows).toEqual(shown[index])
    }
  })

  test('there is room to type in it, in a box that shrinks to fit', () => {
    const { container } = renderThemed(<div style={{ width: 'fit-content' }}>{it()}</div>)
    const typed = [...container.querySelectorAll<HTMLElement>(TYPED)]
    expect(typed.filter((input) => input.offsetWidth < control.room)).toEqual([])
  })

  test('a disabled fieldset disables it, in looks too, until it is enabled', async () => {
    addCss(STILL)
    const changed = vi.fn()
    const app = (ofFieldset, own = {}) => (
      <fieldset {...ofFieldset}>
        {it({ [defaultValue]: first, [onChange]: changed, ...own })}
      </fieldset>
    )
    const { container, rerender } = renderThemed(app({}, { disabled: true }))
    const fieldset = container.querySelector('fieldset')!
    const look = () => linesOf(fieldset, ['opacity', 'filter', 'background-color'])
    const disabled = look()
    rerender(app({ disabled: true }))
    await expect.poll(() => changesIn(disabled, look())).toEqual([])

    for (const element of fieldset.querySelectorAll(PRESSABLE)) {
      await userEvent.click(element, { force: true })
    }
    await userEvent.keyboard('{ArrowUp}{Backspace}')
    expect(changed).not.toHaveBeenCalled()
    expect(screen.queryByRole('listbox')).toBeNull()

    rerender(app({}))
    await expect.poll(() => changesIn(disabled, look())).not.toEqual([])
  })

  /** The boxes whose fill is what shows the value. */
  function filledByValue(rerender, root) {
    const fills = () =>
      new Map(boxesIn(root).map(({ element }) => [element, styleOf(element).backgroundColor]))
    rerender(holding(first))
    const before = fills()
    rerender(holding(second))
    return [...fills()]
      .filter(([element, fill]) => (before.get(element) ?? fill) !== fill)
      .map(([element]) => element)
  }

  test('a fill that shows its value is printed, and survives forced colours', async () => {
    addCss(STILL)
    const { container, rerender } = renderThemed(holding(first))
    const filled = filledByValue(rerender, container)
    expect(filled.filter((element) => styleOf(element).printColorAdjust !== 'exact')).toEqual([])
    await emulate('forced-colors', 'active')
    expect(filledByValue(rerender, container)).toEqual(expect.arrayContaining(filled))
  })

  test('on a touch screen, its text is too large for iOS to zoom to', async () => {
    const { container } = renderThemed(it({ size: 'sm' }))
    await touchScreen()
    const typed = container.querySelectorAll<HTMLElement>(TYPED)
    const small = () => [...typed].filter((input) => parseFloat(styleOf(input).fontSize) < 16)
    await expect.poll(small).toEqual([])
  })
})
