import { createStitches } from '@stitches/react'
import { importTokens } from 'huetype/io'
import { defineTheme, resolveColor } from 'huetype/tokens'
import { expect, test } from 'vitest'
import { load, loadOne } from './sources.js'

const fromData = (data) => importTokens({ name: 'theme.js', data })

test('Sass gives its variables, maps and results, and an alias stays one', () => {
  const { theme, warnings } = loadOne(
    `@use 'sass:color';
     $plum: #603 !default;
     $link: $plum;
     $veil: color.change($plum, $alpha: 0.5);
     $spacing: (sm: 4px, 'lg': 4px * 4);
     $font-family-body: 'Open Sans', serif;
     $rounded: true;`,
    '_vars.scss',
  )
  expect(theme).toEqual({
    colors: { plum: '#603', link: '$plum', veil: 'rgba(102, 0, 51, 0.5)' },
    space: { sm: '4px', lg: '16px' },
    fonts: { body: '"Open Sans", serif' },
  })
  expect(warnings).toEqual(['_vars.scss: skipped 1 token that no scale takes: $rounded.'])
})

test('a Sass file may need those before it, and its custom properties are read too', () => {
  const { theme } = load({
    'a.sass': '$sea: #036',
    'b.scss': '$wave: $sea; :root { --wave: #{$wave} } .dark { --wave: #9cf }',
  })
  expect(theme).toEqual({
    colors: { sea: '#036', wave: '#036' },
    modes: { dark: { colors: { wave: '#9cf' } } },
  })
})

test('an error in Sass says where', () => {
  expect(() => loadOne('$a: red;\n$b: $c;', 'a.scss')).toThrow(/^a\.scss:2:5: Undefined variable/)
})

test('a Tailwind config gives what it and its presets set', () => {
  const { theme } = fromData({
    content: [],
    presets: [{ theme: { colors: { sea: { DEFAULT: '#036', 50: '#def' } } } }],
    theme: {
      screens: { tab: '640px', phone: { max: '639px' } },
      extend: {
        colors: { moss: 'rgb(0 90 0 / <alpha-value>)' },
        spacing: { 1.5: '6px' },
        borderRadius: ({ theme: get }) => ({ chip: get('screens.tab') }),
        fontFamily: { display: ['Lora', 'serif'] },
        fontSize: { huge: ['4rem', { lineHeight: '1' }] },
      },
    },
  })
  expect(theme).toEqual({
    colors: { sea: { default: '#036', 50: '#def' }, moss: 'rgb(0 90 0)' },
    space: { '1_5': '6px' },
    radii: { chip: '640px' },
    fonts: { display: 'Lora, serif' },
    fontSizes: { huge: '4rem' },
    lineHeights: { huge: '1' },
    textStyles: { huge: { fontSize: '$huge', lineHeight: '$huge' } },
    media: { tab: '(min-width: 640px)', phone: '(max-width: 639px)' },
  })
})

test('a Stitches file gives its theme, its media and its dark theme', () => {
  const stitches = createStitches({
    prefix: 'app',
    theme: { colors: { sea: '#036', link: '$sea' }, space: { a: '4px' }, sizes: { a: '$space$a' } },
    media: { tab: '(min-width: 640px)' },
  })
  const darkTheme = stitches.createTheme({ colors: { sea: '#9cf', link: '$sea' } })
  const { theme, warnings } = fromData({ ...stitches, darkTheme })
  expect(theme).toEqual({
    colors: { sea: '#036', link: '$sea' },
    space: { a: '4px' },
    sizes: { a: '$space$a' },
    media: { tab: '(min-width: 640px)' },
    modes: { dark: { colors: { sea: '#9cf' } } },
  })
  expect(warnings).toEqual([])
})

test('a MUI theme gives its roles in both schemes', () => {
  const palette = (main, contrastText) => ({
    palette: { primary: { main, contrastText }, action: { hoverOpacity: 0.1 } },
  })
  const result = fromData({
    colorSchemes: { light: palette('#036', '#fff'), dark: palette('#9cf', '#000') },
    shape: { borderRadius: 6 },
    typography: { h1: { fontSize: 40 } },
  })
  const theme = defineTheme(result.theme)
  expect([theme.colors.primary, resolveColor(theme, '$primary-on', 'dark')]).toEqual([
    '#036',
    '#000',
  ])
  expect([theme.textStyles, result.warnings]).toEqual([{ h1: { fontSize: '40px' } }, []])
})

test('an object may hold itself and functions, which are named', () => {
  const data = { sea: { 5: '#036' }, mix() {} }
  const { theme, warnings } = fromData(Object.assign(data, { self: data }))
  expect(theme).toEqual({ colors: { sea: { 5: '#036' } } })
  expect(warnings).toEqual(['theme.js: skipped 2 tokens that no scale takes: mix, self.'])
})
