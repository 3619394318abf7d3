// Pages on which one provider does not own everything: several roots, frames, islands and routers.
import { act, render, renderHook, screen, waitFor } from '@testing-library/react'
import {
  Badge,
  Button,
  defineTheme,
  GlobalStyles,
  ThemeProvider,
  ThemeScope,
  useMode,
} from 'huetype'
import * as React from 'react'
import { createPortal } from 'react-dom'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { styleOf } from '../render.js'
import { serve } from '../served.js'

const [LIGHT, DARK, RED, GREEN] = ['0, 0, 1', '0, 0, 2', '200, 0, 0', '0, 90, 0'].map(
  (channels) => `rgb(${channels})`,
)
const theme = defineTheme({
  colors: { primary: LIGHT },
  modes: { dark: { colors: { primary: DARK } } },
})
const html = document.documentElement
const Themed = (props) => <ThemeProvider theme={theme} {...props} />
const mount = (props = {}) =>
  renderHook(useMode, { wrapper: ({ children }) => <Themed {...props}>{children}</Themed> })
const fillIn = (root) => styleOf(root.querySelector('button')).backgroundColor

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag))
  onTestFinished(() => element.remove())
  return element
}

afterEach(() => html.removeAttribute('data-mode'))

describe('two roots', () => {
  const scoped = (primary) => (
    <Themed>
      <ThemeScope colors={{ primary }}>
        <Button />
      </ThemeScope>
    </Themed>
  )

  test('keep their own scopes, served and hydrated', () => {
    const apps = [serve(scoped(RED)), serve(scoped(GREEN))]
    const fills = () => apps.map(({ container }) => fillIn(container))
    expect(fills()).toEqual([RED, GREEN])
    for (const { hydrate } of apps) {
      hydrate()
      expect(fills()).toEqual([RED, GREEN])
    }
  })

  test('that were served alike part ways, and one outlives the other', () => {
    const [first, second] = [serve(scoped(RED)), serve(scoped(RED))].map((app) => app.hydrate())
    first.rerender(scoped(GREEN))
    expect([fillIn(first.container), fillIn(second.container)]).toEqual([GREEN, RED])
    first.unmount()
    expect(fillIn(second.container)).toBe(RED)
    expect(styleOf(html).getPropertyValue('--color-primary')).toContain(LIGHT)
  })

  test.each(['works', 'is blocked'])('have one mode when storage %s', async (storage) => {
    if (storage !== 'works') {
      vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
        throw new DOMException('denied', 'SecurityError')
      })
    }
    const [first, second] = [mount(), mount()]
    await act(async () => first.result.current.setMode('dark'))
    expect(second.result.current).toMatchObject({ mode: 'dark', resolvedMode: 'dark' })
    await act(async () => first.unmount())
    expect(styleOf(html).colorScheme).toBe('dark')
    await act(async () => second.result.current.setMode('system'))
    expect(styleOf(html).colorScheme).toBe('light')
  })
})

test.each([
  ['an iframe', () => attach('iframe').contentDocument.body],
  ['a shadow root', () => attach('div').attachShadow({ mode: 'open' })],
])('a provider in %s follows the mode that is chosen outside', (_, makeRoot) => {
  const root = makeRoot()
  const inner = (
    <Themed>
      <Button css={{ transition: 'none' }} />
    </Themed>
  )
  render(createPortal(inner, root))
  const { result } = mount()
  act(() => result.current.setMode('dark'))
  expect(fillIn(root)).toBe(DARK)
})

describe('useMode with no provider', () => {
  test("reads the mode of another root's provider, and sets it", async () => {
    const provided = mount({ mode: 'dark' }).result
    const island = renderHook(useMode).result
    expect(island.current).toMatchObject({ mode: 'dark', resolvedMode: 'dark' })
    await act(async () => island.current.setMode('light'))
    expect([provided.current.mode, island.current.mode]).toEqual(['light', 'light'])
    await act(async () => provided.current.setMode('system'))
    expect(island.current).toMatchObject({ mode: 'system', resolvedMode: 'light' })
  })

  test('sets the mode of a provider that was served and is never hydrated', async () => {
    const { container } = serve(<Themed mode="dark" />)
    onTestFinished(() => container.remove())
    const island = renderHook(useMode).result
    expect(island.current.mode).toBe('dark')
    for (const mode of ['light', 'dark', 'system']) {
      await act(async () => island.current.setMode(mode))
      expect(island.current.mode).toBe(mode)
      expect(styleOf(html).colorScheme).toBe(mode === 'dark' ? 'dark' : 'light')
    }
  })

  test('applies the saved mode, which outlasts it', async () => {
    localStorage.setItem('huetype-mode', 'dark')
    const { result, unmount } = renderHook(useMode)
    await waitFor(() => expect(result.current.resolvedMode).toBe('dark'))
    unmount()
    expect(html).toHaveAttribute('data-mode', 'dark')
  })
})

// Each test needs a sheet that the document does not have yet.
let order = 40

describe.each([
  ['element', () => document.createElement('div')],
  ['fragment', () => document.createDocumentFragment()],
])('a portal into a node of a detached %s', (_, makeParent) => {
  const content = () => (
    <ThemeScope colors={{ primary: GREEN }}>
      <Button css={{ order }} />
    </ThemeScope>
  )
  function Late({ when }) {
    const [node] = React.useState(() => makeParent().appendChild(document.createElement('div')))
    React[when](() => {
      document.body.append(node)
      return () => node.remove()
    }, [node])
    return createPortal(content(), node)
  }

  test.each(['useLayoutEffect', 'useEffect'])('is styled once %s attaches it', (when) => {
    order++
    render(
      <Themed>
        <Late when={when} />
      </Themed>,
    )
    expect(styleOf(screen.getByRole('button'))).toMatchObject({
      backgroundColor: GREEN,
      order: `${order}`,
    })
  })
})

describe.runIf('Activity' in React)('GlobalStyles in an Activity', () => {
  test('apply only while it is visible', () => {
    const app = (mode) => (
      <React.Activity mode={mode}>
        <GlobalStyles css={{ body: { order: 4 } }} />
      </React.Activity>
    )
    const { rerender } = render(app('hidden'))
    const orders = ['hidden', 'visible', 'hidden', 'visible'].map((mode) => {
      rerender(app(mode))
      return styleOf(document.body).order
    })
    expect(orders).toEqual(['0', '4', '0', '4'])
  })
})

test('served GlobalStyles apply as written, and leave no element once hydrated', () => {
  const css = { 'body > div::after': { content: '"</style><b>&"' }, body: { order: 4 } }
  const { container, hydrate } = serve(
    <Themed>
      <GlobalStyles css={css} />
    </Themed>,
  )
  const look = () => [styleOf(document.body).order, styleOf(container, '::after').content]
  expect(look()).toEqual(['4', '"</style><b>&"'])
  const onRecoverableError = vi.fn()
  const { unmount } = hydrate({ onRecoverableError })
  expect(look()).toEqual(['4', '"</style><b>&"'])
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(container).toBeEmptyDOMElement()
  unmount()
  expect(look()).toEqual(['0', 'none'])
})

test('styles and the mode survive a router that swaps the head and the attributes', async () => {
  const page = attach('iframe').contentDocument
  const app = (child) => <Themed mode="dark">{child}</Themed>
  const { rerender } = render(app(<Button />), { container: page.body })
  rerender(app(<Badge />))
  page.head.replaceChildren()
  page.documentElement.removeAttribute('data-mode')
  await Promise.resolve()
  rerender(app(<Button />))
  expect(fillIn(page)).toBe(DARK)
})

test('a name in `layers` stays a name, and a wrong list is reported', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { body } = attach('iframe').contentDocument
  const ui = (
    <Themed layers={['a;body{order:9}', 'größe.app']}>
      <Button />
    </Themed>
  )
  render(ui, { container: body })
  expect(styleOf(body).order).toBe('0')
  expect(fillIn(body)).toBe(LIGHT)
  expect(body.ownerDocument.styleSheets[0].cssRules[0].nameList.slice(-2)).toHaveLength(2)
  expect(error.mock.calls.flat()).toEqual([
    expect.stringContaining('"a;body{order:9}", which is not'),
    expect.stringContaining("lacks 'components'"),
  ])
})
