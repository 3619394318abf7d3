import { act, render, renderHook, screen, waitFor } from '@testing-library/react'
import {
  Button,
  defaultTheme,
  defineTheme,
  extendTheme,
  ThemeProvider,
  useColor,
  useMode,
} from 'huetype'
import { Profiler } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { renderThemed, styleOf } from '../render.js'

const theme = defineTheme({
  colors: { primary: 'rgb(0, 0, 1)' },
  space: { gutter: '1px' },
  modes: {
    dark: { colors: { primary: 'rgb(0, 0, 2)' }, space: { gutter: '2px' } },
    dim: { scheme: 'dark', colors: { primary: 'rgb(0, 0, 3)' } },
    sepia: { colors: { background: 'rgb(244, 236, 216)' }, space: { gutter: '4px' } },
  },
})

function mount(props = {}) {
  const wrapper = ({ children }) => (
    <ThemeProvider theme={theme} {...props}>
      <Button css={{ margin: '$gutter' }}>Save</Button>
      {children}
    </ThemeProvider>
  )
  return renderHook(useMode, { wrapper }).result
}

function look() {
  const { backgroundColor, margin, colorScheme } = styleOf(screen.getByRole('button'))
  return `${backgroundColor} ${margin} ${colorScheme}`
}

test.each([
  ['light', 'rgb(0, 0, 1) 1px light'],
  ['dark', 'rgb(0, 0, 2) 2px dark'],
  ['dim', 'rgb(0, 0, 3) 2px dark'],
  ['sepia', 'rgb(0, 0, 1) 4px light'],
])('setMode(%s) sets its tokens and colour scheme, and is saved', (mode, expected) => {
  const state = mount()
  expect(state.current).toMatchObject({ mode: 'system', resolvedMode: 'light' })
  act(() => state.current.setMode(mode))
  expect(look()).toBe(expected)
  expect(state.current).toMatchObject({ mode, resolvedMode: mode })
  expect(localStorage.getItem('huetype-mode')).toBe(mode)
  act(() => state.current.setMode('system'))
  expect(look()).toBe('rgb(0, 0, 1) 1px light')
})

test('the saved mode wins over the mode prop, until that prop changes', () => {
  localStorage.setItem('huetype-mode', 'dim')
  const app = (mode) => (
    <ThemeProvider theme={theme} mode={mode}>
      <Button>Save</Button>
    </ThemeProvider>
  )
  const { rerender } = render(app('light'))
  expect(look()).toContain('rgb(0, 0, 3)')
  rerender(app('dark'))
  expect(look()).toContain('rgb(0, 0, 2)')
})

test.each(['', 'purple', '{"a":', '"]{}', '__proto__'])(
  'a saved mode of %j is ignored',
  (saved) => {
    localStorage.setItem('huetype-mode', saved)
    expect(mount({ mode: 'dark' }).current.mode).toBe('dark')
  },
)

test('with storage blocked, the mode still changes', () => {
  for (const method of ['getItem', 'setItem']) {
    vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('denied', 'SecurityError')
    })
  }
  const state = mount()
  act(() => state.current.setMode('dark'))
  expect(look()).toBe('rgb(0, 0, 2) 2px dark')
})

test('an unknown mode is logged with the known ones, and changes nothing', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const state = mount({ mode: 'dark' })
  act(() => state.current.setMode('drak'))
  expect(error).toHaveBeenCalledWith(expect.stringMatching(/drak.*dark, dim, sepia/))
  expect(state.current.mode).toBe('dark')
})

test("another library's dark class is followed", async () => {
  const state = mount()
  document.documentElement.classList.add('dark')
  onTestFinished(() => document.documentElement.classList.remove('dark'))
  expect(look()).toBe('rgb(0, 0, 2) 2px dark')
  await waitFor(() => expect(state.current.resolvedMode).toBe('dark'))
})

test('a theme with no dark background stays wholly light', () => {
  const state = mount({ theme: defineTheme({ colors: { background: '#fffff0' } }), mode: 'dark' })
  expect(styleOf(document.body).colorScheme).toBe('light')
  expect(styleOf(document.body).color).toBe('rgb(28, 29, 31)')
  expect(state.current.resolvedMode).toBe('light')
})

test('a change of mode re-renders no component that does not read it', () => {
  const onRender = vi.fn()
  function Toggle() {
    const { setMode } = useMode()
    return <input type="button" onClick={() => setMode('dark')} />
  }
  const { container } = renderThemed(
    <>
      <Toggle />
      <Profiler id="buttons" onRender={onRender}>
        <Button>Save</Button>
      </Profiler>
    </>,
  )
  onRender.mockClear()
  act(() => container.querySelector('input').click())
  expect(styleOf(document.body).colorScheme).toBe('dark')
  expect(onRender).not.toHaveBeenCalled()
})

test('a theme changed at run time applies, also when it is changed back', () => {
  const app = (primary) => (
    <ThemeProvider theme={extendTheme(defaultTheme, { colors: { primary } })}>
      <Button>Save</Button>
    </ThemeProvider>
  )
  const { rerender } = render(app('rgb(1, 1, 1)'))
  for (const color of ['rgb(2, 2, 2)', 'rgb(1, 1, 1)', 'rgb(2, 2, 2)']) {
    rerender(app(color))
    expect(look()).toContain(color)
  }
})

describe('in system, a mode with a media query', () => {
  const theme = defineTheme({
    colors: { primary: 'rgb(0, 0, 1)' },
    modes: {
      narrow: { media: '(max-width: 600px)', colors: { primary: 'rgb(0, 0, 5)' } },
      tiny: { media: '(max-width: 400px)', extends: 'narrow', space: { 1: '1px' } },
    },
  })

  test('is what useMode and useColor give while it matches, unless a mode is chosen', async () => {
    onTestFinished(() => page.viewport(1280, 800))
    const { result } = renderHook(() => ({ ...useMode(), color: useColor('$primary') }), {
      wrapper: (props) => <ThemeProvider theme={theme} {...props} />,
    })
    for (const [width, resolvedMode, color] of [
      [500, 'narrow', 'rgb(0, 0, 5)'],
      [350, 'tiny', 'rgb(0, 0, 5)'],
      [900, 'light', 'rgb(0, 0, 1)'],
      [500, 'narrow', 'rgb(0, 0, 5)'],
    ]) {
      await page.viewport(width, 800)
      await waitFor(() => expect(result.current).toMatchObject({ resolvedMode, color }))
    }
    await act(async () => result.current.setMode('light'))
    expect(result.current).toMatchObject({ resolvedMode: 'light', color: 'rgb(0, 0, 1)' })
  })
})

test('with no media queries and no CSS engine, as in jsdom, the hooks give what is written', async () => {
  vi.stubGlobal('matchMedia', undefined).stubGlobal('CSSTransition', undefined)
  delete globalThis.CSSTransition
  onTestFinished(() => vi.unstubAllGlobals())
  const theme = defineTheme({
    colors: { primary: '#000001' },
    modes: { dark: { colors: { primary: '#000002' } } },
  })
  const { result } = renderHook(() => ({ ...useMode(), color: useColor('$primary') }), {
    wrapper: (props) => <ThemeProvider theme={theme} {...props} />,
  })
  expect(result.current).toMatchObject({ resolvedMode: 'light', color: '#000001' })
  await act(async () => result.current.setMode('dark'))
  expect(result.current).toMatchObject({ resolvedMode: 'dark', color: '#000002' })
})
