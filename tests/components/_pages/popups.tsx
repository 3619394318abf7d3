import { screen } from '@testing-library/react'
import { Field, Input } from 'huetype'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { renderThemed, styleOf } from '../../render.js'
import { isOnTop, popupWith } from '../_popup/popups.js'
import { emulate, translatePage } from '../conditions.js'
import { LISTS, POPUPS } from '../samples.js'

const CLIPPING = { height: 60, overflow: 'hidden', scale: '1' }

describe.each([...POPUPS, ...LISTS])('$name in a real page:', ({ Sample, open, trigger }) => {
  const opened = async () => {
    await open(trigger())
    return popupWith('Inside')
  }

  test('it opens on top of a native modal dialog, and Escape closes it alone', async () => {
    renderThemed(
      <dialog style={CLIPPING}>
        <Sample />
      </dialog>,
    )
    const dialog = document.querySelector('dialog')!
    dialog.showModal()
    const popup = await opened()
    expect(isOnTop(popup)).toBe(true)
    await userEvent.keyboard('{Escape}')
    await expect.poll(() => popup.checkVisibility()).toBe(false)
    expect(dialog.open).toBe(true)
  })

  test('it opens on top of the fullscreen element that holds its trigger', async () => {
    renderThemed(
      <section style={{ padding: 80 }}>
        <button onClick={() => document.querySelector('section')!.requestFullscreen()}>Full</button>
        <Sample />
      </section>,
    )
    await userEvent.click(screen.getByText('Full'))
    await expect.poll(() => document.fullscreenElement).not.toBeNull()
    const popup = await opened()
    expect(document.fullscreenElement).toContainElement(popup)
    expect(isOnTop(popup)).toBe(true)
    await document.exitFullscreen()
  })

  test('it goes into its container, from which it still covers a fixed header', async () => {
    const container = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => container.remove())
    renderThemed(<Sample content={{ container }} />)
    const popup = await opened()
    expect(container).toContainElement(popup)
    // Bootstrap's bar has 1030, and MUI's side bar 1200.
    const header = document.body.appendChild(document.createElement('header'))
    onTestFinished(() => header.remove())
    header.style.cssText = 'position:fixed;inset:0;z-index:1200'
    expect(isOnTop(popup)).toBe(true)
  })
})

describe.each(POPUPS)('$name in a real page:', ({ Sample, trigger, hasButton }) => {
  test('in forced colours, a border parts it from the page', async () => {
    await emulate('forced-colors', 'active')
    renderThemed(<Sample open />)
    const style = styleOf(await popupWith('Inside'))
    expect(style.borderTopWidth).toBe('1px')
    expect(style.borderTopColor).not.toBe(style.backgroundColor)
  })

  test('a control in it takes nothing from the Field around its trigger', async () => {
    renderThemed(
      <Field label="Outer" description="Hint" error="Wrong" required disabled>
        <Sample open text={<Input data-testid="inner" />} />
      </Field>,
    )
    const names = (await screen.findByTestId('inner')).getAttributeNames()
    expect(names.filter((name) => /^(id|aria-.*|required|disabled)$/.test(name))).toEqual([])
  })

  test('opened by state, it follows the nearest dir, and its text can be translated', async () => {
    const app = (text) => (
      <div dir="rtl">
        <Sample open text={text} />
      </div>
    )
    const { rerender } = renderThemed(app('Inside'))
    const popup = await popupWith('Inside')
    expect(styleOf(popup).direction).toBe('rtl')
    translatePage()
    rerender(app('Changed'))
    expect(popup).toHaveTextContent('Changed')
    expect(popup).not.toHaveTextContent('Inside')
  })

  if (!hasButton) return

  test('a disabled fieldset keeps it shut', async () => {
    const onOpenChange = vi.fn()
    renderThemed(
      <fieldset disabled>
        <Sample onOpenChange={onOpenChange} />
      </fieldset>,
    )
    await userEvent.click(trigger(), { force: true })
    await new Promise(requestAnimationFrame)
    expect(onOpenChange).not.toHaveBeenCalled()
  })
})
