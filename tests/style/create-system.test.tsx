import { Box, Button, createSystem, defineTheme, styled, ThemeError, ThemeScope } from 'huetype'
import { describe, expect, test, vi } from 'vitest'
import { renderThemed } from '../render.js'
import { atWidths, styleAt } from './sheets.js'

const theme = defineTheme({
  space: { gutter: '20px' },
  sizes: { 4: '100px', panel: '300px' },
  scales: { blur: { sm: '4px' } },
  textStyles: { body: { fontSize: '$lg', fontWeight: 300 } },
  media: { wide: '(min-width: 900px)', sm: '(min-width: 600px)' },
})
const system = createSystem(theme, {
  utils: {
    px: (value) => ({ paddingLeft: value, paddingRight: value }),
    inset: (value) => ({ inset: value, position: 'relative' }),
    roomy: (value) => ({ px: value, '@wide': { px: '$8' } }),
  },
})

describe('a system', () => {
  test('knows its utils everywhere, and in the order written', () => {
    const Row = system.styled('p', {
      px: '$gutter',
      paddingRight: 1,
      variants: { flush: { true: { px: 0 } } },
    })
    const own = system.defineClass({ px: '$1' })()
    renderThemed(
      <>
        <Row>base</Row>
        <Row flush>variant</Row>
        <Row css={{ '&:not(b)': { px: '$2' } }}>css</Row>
        <p className={own.className}>class{own.styles}</p>
        <Button css={system.css({ px: '$3' })}>built-in</Button>
        <system.GlobalStyles css={{ h6: { px: 5 } }} />
        <h6>global</h6>
      </>,
      { theme },
    )
    const paddings = ['base', 'variant', 'css', 'class', 'built-in', 'global'].map(
      (text) => `${styleAt(text).paddingLeft} ${styleAt(text).paddingRight}`,
    )
    expect(paddings).toEqual(['20px 1px', '0px 0px', '8px 8px', '4px 4px', '12px 12px', '5px 5px'])
  })

  test('lets a util set its namesake, use another, and stand in keyframes', () => {
    const name = system.keyframes({ 'from, to': { px: 7 } })
    const Moved = system.styled('p', { inset: '$1', animation: `${name} 100s` })
    renderThemed(<Moved>text</Moved>, { theme })
    expect(styleAt('text')).toMatchObject({ top: '4px', position: 'relative', paddingLeft: '7px' })
  })

  test('knows its media by name, small to large, and its own sm replaces ours', async () => {
    const Text = system.styled('p', {
      '@wide': { order: 2 },
      '@sm': { order: 1 },
      roomy: '$1',
      variants: { size: { a: { zIndex: 1 }, b: { zIndex: 2 } } },
    })
    renderThemed(<Text size={{ '@wide': 'b', '@sm': 'a' }}>text</Text>, { theme })
    const read = () =>
      ['order', 'zIndex', 'paddingLeft'].map((name) => styleAt('text')[name]).join(' ')
    expect(await atWidths([500, 620, 1000], read)).toEqual(['0 auto 4px', '1 1 4px', '2 2 32px'])
  })

  test.each([
    [{ utils: { px: 1 } }, /utils\.px: Expected a function/],
    [{ utils: { tone: () => ({}) } }, /utils\.tone: Reserved/],
    [{ media: {} }, /media: Unknown key/],
    [{ strict: 'yes' }, /strict: Expected true or false/],
  ])('refuses %j by its path', (options, message) => {
    expect(() => createSystem(theme, options)).toThrow(ThemeError)
    expect(() => createSystem(theme, options)).toThrow(message)
  })
})

test('the scales of a theme reach styles, and its sizes resize no built-in', () => {
  const big = defineTheme({ sizes: { 9: '500px' } })
  renderThemed(
    <>
      <Box css={{ width: '$4', height: '$8', filter: 'blur($blur$sm)', textStyle: '$body' }}>
        box
      </Box>
      <ThemeScope theme={big}>
        <Button>button</Button>
      </ThemeScope>
    </>,
    { theme },
  )
  expect(styleAt('box')).toMatchObject({
    width: '100px',
    height: '32px',
    filter: 'blur(4px)',
    fontSize: '18px',
    fontWeight: '300',
  })
  expect(styleAt('button').minHeight).toBe('36px')
})

describe('a token that the mounted theme lacks', () => {
  function warningsFor(ui) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    renderThemed(ui, { theme: defineTheme({ colors: { brand: 'teal' }, space: { gutter: 1 } }) })
    return warn.mock.calls.map(([message]) => message)
  }

  test('is named once, with the nearest', () => {
    const Text = styled('p', {
      color: '$brnad',
      variants: { unused: { true: { color: '$never' } } },
    })
    const warnings = warningsFor(
      <>
        <Text />
        <Text css={{ '&:hover': { border: '1px solid $brnad', margin: '$guter' } }} />
        <Button color="$red-500" />
      </>,
    )
    expect(warnings).toEqual([
      expect.stringMatching(/no token \$brnad in colors.*\$brand/),
      expect.stringMatching(/no token \$guter in space.*\$gutter/),
      expect.stringMatching(/no token \$red-500 in colors/),
    ])
  })

  test('is not one that it has, a tone, a local variable, or one of a scope', () => {
    const warnings = warningsFor(
      <ThemeScope theme={theme}>
        <Button
          color="$brand"
          css={{ width: '$panel', height: '$gutter', $$own: '$tone$soft', textStyle: '$body' }}
        />
      </ThemeScope>,
    )
    expect(warnings).toEqual([])
  })
})
