import { act, render, screen, waitFor } from '@testing-library/react'
import fc from 'fast-check'
import { Button, defineTheme, extendTheme, ThemeScope, useColor, useMode } from 'huetype'
import { Activity, StrictMode, useRef } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { renderThemed, styleOf } from '../render.js'

const rgb = (number) => `rgb(0, 0, ${number})`

const theme = defineTheme({
  colors: { blue: { 400: rgb(40), 600: rgb(60) }, primary: '$blue-600', link: '$primary' },
  modes: { dark: { colors: { primary: '$blue-400' } }, loud: { colors: { error: rgb(99) } } },
})

const Probe = ({ id = 'probe', color = '$link' }) => <Button color={color}>{id}</Button>
const fill = (id = 'probe') => styleOf(screen.getByText(id)).backgroundColor
const show = (ui, mode = 'light') => renderThemed(ui, { theme, mode })

describe('nesting', () => {
  test('at any depth, a colour is the nearest override of its alias chain, in the nearest mode', () => {
    const scope = fc.record(
      {
        mode: fc.constantFrom('light', 'dark', 'loud'),
        colors: fc.dictionary(
          fc.constantFrom('blue-400', 'blue-600', 'primary', 'link'),
          fc.integer({ min: 100, max: 255 }).map(rgb),
          { maxKeys: 2 },
        ),
      },
      { requiredKeys: [] },
    )
    const modes = fc.constantFrom('light', 'dark', 'loud')
    fc.assert(
      fc.property(modes, fc.array(scope, { maxLength: 4 }), (start, scopes) => {
        const nested = scopes.reduceRight(
          (inner, props) => <ThemeScope {...props}>{inner}</ThemeScope>,
          <>
            <Probe />
            <Probe id="error" color="$error" />
          </>,
        )
        const { unmount } = show(nested, start)
        const found = [
          fill(),
          styleOf(screen.getByText('probe')).colorScheme,
          fill('error') === rgb(99),
        ]
        unmount()
        const mode = scopes.findLast((each) => each.mode)?.mode ?? start
        const set = Object.assign(
          { ...theme.colors, primary: null, link: null },
          ...scopes.map((each) => each.colors),
        )
        const expected = set.link ?? set.primary ?? set[mode === 'dark' ? 'blue-400' : 'blue-600']
        expect(found).toEqual([expected, mode === 'dark' ? 'dark' : 'light', mode === 'loud'])
      }),
      { seed: 5, numRuns: 150 },
    )
  })

  test('a region in another mode paints its own background and text', () => {
    show(<ThemeScope mode="dark">region</ThemeScope>)
    const { backgroundColor, color } = styleOf(screen.getByText('region'))
    expect([backgroundColor, color]).toEqual(['rgb(15, 16, 19)', 'rgb(249, 249, 250)'])
  })

  test('a nested theme moves the aliases of what it changes, in each mode', () => {
    const other = extendTheme(theme, { colors: { blue: { 400: rgb(4), 600: rgb(6) } } })
    show(
      <ThemeScope theme={other}>
        <Probe id="light" />
        <div data-mode="dark">
          <Probe id="dark" />
        </div>
      </ThemeScope>,
    )
    expect([fill('light'), fill('dark')]).toEqual([rgb(6), rgb(4)])
  })

  test('an override in plain CSS survives an inner change of mode', () => {
    show(
      <div style={{ '--color-primary': rgb(7) }}>
        <ThemeScope mode="dark">
          <ThemeScope mode="light">
            <Probe id="light" color="$primary" />
          </ThemeScope>
          <Probe id="dark" color="$primary" />
        </ThemeScope>
      </div>,
    )
    expect([fill('light'), fill('dark')]).toEqual([rgb(7), rgb(7)])
  })

  test("a scope's override survives an inner named mode that sets the same token", () => {
    show(
      <ThemeScope colors={{ error: rgb(7) }}>
        <ThemeScope mode="loud">
          <Probe color="$error" />
        </ThemeScope>
      </ThemeScope>,
    )
    expect(fill()).toBe(rgb(7))
  })

  test.each(['prepend', 'append'])("the user's :root beats the theme (%s)", (place) => {
    const style = document.createElement('style')
    style.textContent = `:root { --color-primary: ${rgb(8)} }`
    show(
      <ThemeScope mode="dark">
        <Probe />
      </ThemeScope>,
    )
    document.head[place](style)
    onTestFinished(() => style.remove())
    expect(fill()).toBe(rgb(8))
  })

  test('a named shade overrules a derived colour, but not for a new brand', () => {
    const named = extendTheme(theme, { colors: { primary: { on: 'rgb(255, 255, 1)' } } })
    renderThemed(
      <>
        <Probe id="own" color="$primary" />
        <ThemeScope colors={{ primary: 'yellow' }}>
          <Probe id="tenant" color="$primary" />
        </ThemeScope>
      </>,
      { theme: named },
    )
    expect(styleOf(screen.getByText('own')).color).toBe('rgb(255, 255, 1)')
    expect(styleOf(screen.getByText('tenant')).color).toBe('oklch(0 0 0)')
  })

  test('a scope with a theme needs no provider', () => {
    render(
      <StrictMode>
        <ThemeScope theme={theme} mode="dark">
          <Probe />
        </ThemeScope>
      </StrictMode>,
    )
    expect(fill()).toBe(rgb(40))
  })
})

describe('colours from outside', () => {
  test.each(['url(/beacon)', 'red;}', '</style><b id="out">', 'var(--x)', '#12', '', 7, {}])(
    '%j is dropped and logged, and the rest applies',
    (bad) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {})
      const ui = (
        <ThemeScope colors={{ primary: bad, error: rgb(9) }}>
          <Probe />
          <Probe id="error" color="$error" />
        </ThemeScope>
      )
      show(ui)
      expect([fill(), fill('error')]).toEqual([rgb(60), rgb(9)])
      expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/primary.*not a colour/))
      expect(renderToString(ui)).not.toMatch(/beacon|id="out"|red;/)
    },
  )

  test('dragging through 1,000 values adds no rule', () => {
    const at = (step) => (
      <ThemeScope colors={{ primary: `rgb(${step >> 2}, ${step % 4}, 0)` }}>
        <Probe />
      </ThemeScope>
    )
    const rules = () => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).length
    const { rerender } = show(at(0))
    const before = [rules(), document.styleSheets.length]
    for (let step = 1; step <= 1000; step++) rerender(at(step))
    expect(fill()).toBe('rgb(250, 0, 0)')
    expect([rules(), document.styleSheets.length]).toEqual(before)
  })

  test('scopes that come and go leave no style element behind', async () => {
    const at = (key) => <ThemeScope key={key} colors={{ primary: rgb(key) }} />
    const { rerender } = show(at(0))
    const before = document.styleSheets.length
    for (let key = 1; key <= 50; key++) rerender(at(key))
    await waitFor(() => expect(document.styleSheets.length).toBe(before))
  })

  test.runIf(Activity)(
    'a scope that was hidden by Activity has its colours when it is shown again',
    async () => {
      const at = (mode) => (
        <Activity mode={mode}>
          <ThemeScope colors={{ primary: rgb(5) }}>
            <Probe />
          </ThemeScope>
        </Activity>
      )
      const { rerender } = show(at('visible'))
      await act(async () => rerender(at('hidden')))
      await act(async () => rerender(at('visible')))
      expect(fill()).toBe(rgb(5))
    },
  )
})

describe('useColor', () => {
  function Reader({ byRef = false, style = {} }) {
    const ref = useRef(null)
    const color = useColor('$primary', byRef ? ref : undefined)
    const { setMode } = useMode()
    return (
      <button ref={ref} style={style} onClick={() => setMode('dark')}>
        {color}
      </button>
    )
  }
  const read = () => screen.getByRole('button').textContent

  test('it follows the mode', async () => {
    show(<Reader />)
    expect(read()).toBe(rgb(60))
    act(() => screen.getByRole('button').click())
    await waitFor(() => expect(read()).toBe(rgb(40)))
  })

  test('it follows a scope whose colours or mode change', async () => {
    const reader = <Reader />
    const { rerender } = show(<ThemeScope colors={{ primary: '#000001' }}>{reader}</ThemeScope>)
    await waitFor(() => expect(read()).toBe(rgb(1)))
    rerender(<ThemeScope colors={{ primary: '#00000280' }}>{reader}</ThemeScope>)
    await waitFor(() => expect(read()).toBe('rgba(0, 0, 2, 0.502)'))
    rerender(<ThemeScope mode="dark">{reader}</ThemeScope>)
    await waitFor(() => expect(read()).toBe(rgb(40)))
  })

  test('at a ref it sees plain CSS, in any syntax, as rgb()', async () => {
    const { container } = show(<Reader byRef />)
    container.style.setProperty('--color-primary', 'oklch(62.8% 0.2577 29.23)')
    await waitFor(() => expect(read()).toBe('rgb(255, 0, 0)'))
  })
})
