// What every component does, tried on the `parts` of each one's samples.
import { waitFor } from '@testing-library/react'
import { defaultTheme, styled, ThemeProvider } from 'huetype'
import { createRef, StrictMode } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { renderThemed, styleOf } from '../render.js'
import { serve } from '../served.js'
import { PARTS } from './samples.js'

const STYLING_PROPS = ['css', 'as', 'variant', 'size', 'color', 'loading', 'gap', 'weight']

describe.each(PARTS)('$name conforms:', (sample) => {
  const { Component, name, around, styling } = sample
  const stableClass = `ht-${name}`
  const control = sample.inner && `.${stableClass} ${sample.inner}`
  const mount = (Part, props) => around(<Part {...sample.props} {...props} />)
  const find = (selector) =>
    waitFor(() => {
      const element = document.querySelector<HTMLElement>(selector)
      expect(element, selector).not.toBeNull()
      return element!
    })
  const show = async (props, Part = Component) => {
    renderThemed(mount(Part, props))
    return { root: await find(`.${stableClass}`), inner: await find(control || `.${stableClass}`) }
  }

  test('it gives its element to a ref', async () => {
    const ref = createRef()
    const { inner } = await show({ ref })
    expect(ref.current).toBe(inner)
  })

  test('it adds className and style to its own', async () => {
    const { root } = await show({ className: 'mine', style: { order: 7 } })
    expect(root).toHaveClass('mine', stableClass)
    expect(root.style.order).toBe('7')
  })

  test('its css prop takes tokens and beats its own styles', async () => {
    const { root } = await show({ css: { paddingTop: '$11', borderTopLeftRadius: 13 } })
    expect(styleOf(root).paddingTop).toBe('44px')
    expect(styleOf(root).borderTopLeftRadius).toBe('13px')
  })

  test('styled() beats its own styles', async () => {
    const { root } = await show({}, styled(Component, { paddingTop: 19 }))
    expect(styleOf(root).paddingTop).toBe('19px')
  })

  test('it forwards other props', async () => {
    const { inner } = await show({ 'data-probe': 'yes', lang: 'fi' })
    expect(inner).toHaveAttribute('data-probe', 'yes')
    expect(inner).toHaveAttribute('lang', 'fi')
  })

  test('it shows its variant and size as data, and leaks no styling prop', async () => {
    const errors = vi.spyOn(console, 'error')
    const { root, inner } = await show({ ...styling, css: { order: 1 } })
    for (const prop of [...STYLING_PROPS, ...Object.keys(styling)]) {
      expect(root).not.toHaveAttribute(prop)
      expect(inner).not.toHaveAttribute(prop)
    }
    const shown = ['variant', 'size'].filter((prop) => prop in styling)
    expect(shown.map((prop) => root.dataset[prop])).toEqual(shown.map((prop) => styling[prop]))
    expect(errors).not.toHaveBeenCalled()
  })

  test('it renders on a server and hydrates under StrictMode with no warning', async () => {
    const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
    const app = (
      <StrictMode>
        <ThemeProvider theme={defaultTheme}>{mount(Component, styling)}</ThemeProvider>
      </StrictMode>
    )
    const onRecoverableError = vi.fn()
    serve(app).hydrate({ onRecoverableError })
    await find(`.${stableClass}`)
    expect(onRecoverableError).not.toHaveBeenCalled()
    // One page holds both renderers here, which React remarks on; an app never does.
    const messages = logs.flatMap((log) => log.mock.calls.map(String))
    expect(messages.filter((text) => !text.includes('multiple renderers'))).toEqual([])
  })
})
