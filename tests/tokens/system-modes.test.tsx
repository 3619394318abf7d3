import { render, screen } from '@testing-library/react'
import { defineTheme, ThemeProvider, themeCss, ThemeScope } from 'huetype'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'

const MATCHES = '(1px<width)'
const theme = defineTheme({
  colors: { ink: 'rgb(0, 0, 1)' },
  sizes: { a: 1, b: 1, twice: 'calc($a * 2)' },
  modes: {
    dark: { colors: { ink: 'rgb(0, 0, 2)' } },
    first: { media: MATCHES, sizes: { b: 5 } },
    last: { media: MATCHES, extends: 'dark', sizes: { a: 10 } },
    never: { media: 'print', sizes: { a: 99 } },
  },
})
const LAST = 'rgb(0, 0, 2) 20px 1px dark'
const LIGHT = 'rgb(0, 0, 1) 2px 1px light'

const style = { color: 'var(--color-ink)', width: 'var(--sizing-twice)', height: 'var(--sizing-b)' }
const probe = <p style={style}>Probe</p>

function look(element = screen.getByText('Probe')) {
  const { color, width, height, colorScheme } = getComputedStyle(element)
  return `${color} ${width} ${height} ${colorScheme}`
}

test.each([
  { place: 'the page', page: probe, expected: LAST },
  { place: 'a light region', page: <div data-mode="light">{probe}</div>, expected: LIGHT },
  {
    place: 'a region in another mode',
    page: <div data-mode="first">{probe}</div>,
    expected: 'rgb(0, 0, 1) 2px 5px light',
  },
  {
    place: 'a scope with its own theme',
    page: <ThemeScope theme={theme}>{probe}</ThemeScope>,
    expected: LAST,
  },
  {
    place: 'a light scope',
    page: (
      <ThemeScope theme={theme} mode="light">
        {probe}
      </ThemeScope>
    ),
    expected: LIGHT,
  },
  {
    place: 'a system region in a light one',
    page: (
      <div className="light">
        <div data-mode="system">{probe}</div>
      </div>
    ),
    expected: LAST,
  },
])(
  'in system, only the last mode whose query matches is in force in $place',
  ({ page, expected }) => {
    render(<ThemeProvider theme={theme}>{page}</ThemeProvider>)
    expect(look()).toBe(expected)
  },
)

function openPage(html) {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  frame.srcdoc = html
  return new Promise((loaded) =>
    frame.addEventListener('load', () => loaded(frame.contentDocument.querySelector('p'))),
  )
}

test.each([
  ['system', LAST],
  ['light', LIGHT],
])('before hydration, a page in %s looks as it will after', async (mode, expected) => {
  const page = (
    <ThemeProvider theme={theme} mode={mode}>
      {probe}
    </ThemeProvider>
  )
  expect(look(await openPage(renderToString(page)))).toBe(expected)
})

test('the sheet alone follows the queries', async () => {
  const html = `<style>${themeCss(theme)}</style>${renderToString(probe)}`
  expect(look(await openPage(html))).toBe(LAST)
})
