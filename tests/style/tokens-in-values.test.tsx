import { screen } from '@testing-library/react'
import { Box, Button, defaultTheme, defineTheme, GlobalStyles, keyframes, styled } from 'huetype'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { shown } from '../contrast/measure.js'
import { renderThemed, styleOf } from '../render.js'

const theme = defineTheme({ colors: { blue: { default: '#0000ff', 500: '#0a14c8' } } })
const BLUE = 'rgb(10, 20, 200)'

function computed(css, pseudo?) {
  renderThemed(<Box data-testid="box" css={css} />, { theme })
  return styleOf(screen.getByTestId('box'), pseudo)
}

test("a Button's background is the theme's value for its token", () => {
  renderThemed(<Button color="$blue-500">Save</Button>, { theme })
  expect(styleOf(screen.getByRole('button')).backgroundColor).toBe(BLUE)
})

describe('tokens', () => {
  test.each([
    ['accentColor', '$blue-500'],
    ['scrollbarColor', '$blue-500 $blue'],
    ['stopColor', '$blue-500'],
    ['floodColor', '$blue-500'],
    ['borderInlineColor', '$blue-500'],
    ['borderBlockStart', '1px solid $blue-500'],
    ['textDecoration', 'underline $blue-500'],
    ['columnRule', '1px solid $blue-500'],
    ['WebkitTextFillColor', '$blue-500'],
    ['backgroundImage', 'linear-gradient($blue,$blue-500)'],
    ['filter', 'drop-shadow(0 0 1px $blue-500)'],
    ['boxShadow', '0 0 0 2px $blue-500'],
    ['textShadow', '0 0 $space$1 $blue-500'],
  ])('%s takes a colour', (property, value) => {
    expect(computed({ [property]: value })[property]).toContain(BLUE)
  })

  test.each([
    [{ margin: '-$2 $1' }, 'margin', '-8px 4px'],
    [{ paddingInline: 'calc($4 - $1) $2' }, 'paddingInline', '12px 8px'],
    [{ border: '$space$1 solid $blue-500' }, 'border', `4px solid ${BLUE}`],
    [{ borderRadius: '$md' }, 'borderRadius', '8px'],
    [{ fontSize: '$2xl' }, 'fontSize', '24px'],
    [{ fontWeight: '$bold !important' }, 'fontWeight', '700'],
    [{ transition: 'color $fast' }, 'transitionDuration', '0.12s'],
    [{ transitionDuration: 300 }, 'transitionDuration', '0.3s'],
    [{ zIndex: '$toast' }, 'zIndex', '1450'],
    [{ '--ring': '$blue-500', color: 'var(--ring)' }, 'color', BLUE],
    [{ '--gap': '$space$2', padding: 'var(--gap)' }, 'padding', '8px'],
    [{ $$ring: '$blue-500', color: '$$ring' }, 'color', BLUE],
    [{ width: 12, aspectRatio: 2 }, 'height', '6px'],
    [{ order: 2, padding: false, margin: undefined }, 'order', '2'],
  ])('%j gives %s %s', (css, property, value) => {
    expect(computed(css)[property]).toBe(value)
  })

  test('a shadow token and a coloured shadow share one list', () => {
    expect(computed({ boxShadow: '$sm, 0 0 0 2px $blue-500' }).boxShadow).toMatch(
      /^rgba\(0, 0, 0, .*2px 0px, rgb\(10, 20, 200\) 0px 0px 0px 2px$/,
    )
  })

  test('a slash gives a colour an opacity', () => {
    expect(shown(computed({ color: '$blue/40' }).color)).toMatchObject({ r: 0, b: 1, alpha: 0.4 })
  })
})

describe('text that only looks like a token', () => {
  test.each(['$5 off', 'a--b', 'x;y{z},w', '<b>&amp;</b>', '</style>'])('%s stays text', (text) => {
    expect(computed({ '&::before': { content: `"${text}"` } }, '::before').content).toBe(
      `"${text}"`,
    )
  })

  test.each(['url(/img1--large.png)', 'url("/$a--b.png")', 'url(/a.png?b=1&c=2;3)'])(
    '%s is untouched',
    (url) => {
      const path = url.replace(/^url\("?|"?\)$/g, '')
      expect(computed({ cursor: `${url}, auto` }).cursor).toContain(path)
    },
  )

  test('a variable or a name with a digit before two dashes is untouched', () => {
    const style = computed({ '--h1--size': '7px', padding: 'var(--h1--size)' })
    expect(style.padding).toBe('7px')
  })

  test('selectors keep their nested commas and quoted text', () => {
    const css = { '&:is(:not(a, b), i)[data-testid$="ox"], & b': { order: 3 } }
    expect(computed(css).order).toBe('3')
  })

  test('range queries and feature queries keep their meaning', () => {
    const style = computed({
      '@media (100px <= width < 9000px)': { order: 3 },
      '@media (width < 100px)': { order: 4 },
      '@supports (display: grid)': { display: 'grid' },
    })
    expect([style.order, style.display]).toEqual(['3', 'grid'])
  })
})

describe('text that could leave its rule', () => {
  test.each([
    { color: '</style><b id="out">' },
    { color: 'red}body{display:none' },
    { color: 'red;display:none' },
    { color: 'red/*' },
    { color: '"' },
    { background: 'url(a' },
    { 'color:red}body{display': 'none' },
    { '}body': { display: 'none' } },
    { '@media all{}body': { display: 'none' } },
    { '--x': '<img id="out">' },
  ])('%j harms nothing around it, on a server too', (bad) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const css = { ...bad, order: 5 }
    const style = computed(css)
    expect([style.order, style.display, styleOf(document.body).display]).toEqual([
      '5',
      'block',
      'block',
    ])
    const html = renderToString(
      <svg>
        <Box as="g" css={css} />
      </svg>,
    )
    expect(new DOMParser().parseFromString(html, 'text/html').querySelector('#out')).toBeNull()
  })

  test('what is left out is logged with its property', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    computed({ outlineColor: 'blue}' })
    expect(error).toHaveBeenCalledWith(expect.stringContaining('outlineColor'), 'blue}')
  })
})

describe('keyframes and global styles', () => {
  test('keyframes take tokens and arrive with the style that names them', () => {
    const flash = keyframes({ 'from, to': { color: '$blue-500' } })
    const Flash = styled('p', { variants: { on: { true: { animation: `${flash} 100s` } } } })
    renderThemed(<Flash on>flash</Flash>, { theme })
    expect(styleOf(screen.getByText('flash')).color).toBe(BLUE)
  })

  test('global styles take tokens, follow their prop, and leave with their component', () => {
    const page = (css) => (
      <>
        {css && <GlobalStyles css={css} />}
        <mark>marked</mark>
      </>
    )
    const { rerender } = renderThemed(page({ mark: { padding: '$4' } }), { theme: defaultTheme })
    const padding = () => styleOf(screen.getByText('marked')).padding
    expect(padding()).toBe('16px')
    rerender(page({ mark: { '@sm': { padding: '$1' } } }))
    expect(padding()).toBe('4px')
    rerender(page(null))
    expect(padding()).toBe('0px')
  })

  test('global styles take a list of font faces', () => {
    const faces = [400, 700].map((fontWeight) => ({
      fontFamily: 'Mine',
      src: 'local(A)',
      fontWeight,
    }))
    renderThemed(<GlobalStyles css={{ '@font-face': faces }} />)
    const mine = [...document.fonts].filter((face) => face.family === 'Mine')
    expect(mine.map((face) => face.weight)).toEqual(['400', '700'])
  })
})
