import { defaultTheme, defineTheme, extendTheme, resolveColor, themeCss } from 'huetype/tokens'
import { expect, test } from 'vitest'

const theme = defineTheme({
  colors: { brand: { 300: '#9bf', 600: '#25c' }, ring: '#f00' },
  space: { none: 0 },
  sizes: { sidebar: 280, icon: '$6', 4: '$4', wide: 'calc($sidebar * 2)' },
  borderWidths: { thick: 2 },
  letterSpacings: { wide: '.05em' },
  easings: { snappy: 'cubic-bezier(.2,0,0,1)', enter: '$snappy' },
  opacities: { disabled: 0.4 },
  durations: { slow: 400 },
  shadows: {
    ring: '0 0 0 2px $ring',
    both: '0 0 1px color-mix(in srgb, $ring, rgb(0 0 0)), $ring',
  },
  gradients: { hero: 'linear-gradient($brand-300, $brand-600)', banner: '$hero' },
  textStyles: { body: { fontSize: '$md', lineHeight: 1.5, letterSpacing: '$wide' }, lead: '$body' },
  scales: { blur: { sm: '4px', md: 'calc($sm * 2)', lg: '$space$4' } },
  media: { tablet: '(min-width: 700px)' },
})

test('each scale has its values, with aliases followed and numbers given their unit', () => {
  expect(theme).toMatchObject({
    space: { none: '0px' },
    sizes: { sidebar: '280px', icon: '1.5rem', 4: '1rem', wide: 'calc(280px * 2)' },
    borderWidths: { thick: '2px' },
    easings: { enter: 'cubic-bezier(.2,0,0,1)' },
    opacities: { disabled: '0.4' },
    durations: { slow: '400ms' },
    gradients: { banner: 'linear-gradient(#9bf, #25c)' },
    scales: { blur: { sm: '4px', md: 'calc(4px * 2)', lg: '1rem' } },
    media: { tablet: '@media (min-width: 700px)' },
  })
  const body = { fontSize: '1rem', lineHeight: '1.5', letterSpacing: '.05em' }
  expect(theme.textStyles).toEqual({ body, lead: body })
})

test('the scales that a theme leaves out are empty', () => {
  for (const each of [defaultTheme, defineTheme({})]) {
    expect([each.sizes, each.textStyles, each.scales, each.media]).toEqual([{}, {}, {}, {}])
  }
})

test.each([
  '--sizing-icon:var(--space-6)',
  '--border-width-thick:2px',
  '--letter-spacing-wide:.05em',
  '--ease-enter:var(--ease-snappy)',
  '--opacity-disabled:0.4',
  '--gradient-hero:linear-gradient(var(--color-brand-300), var(--color-brand-600))',
  '--text-style-body-font-size:var(--font-size-md)',
  '--text-style-body-font-family:initial',
  '--text-style-lead-line-height:var(--text-style-body-line-height)',
  '--blur-md:calc(var(--blur-sm) * 2)',
  '--shadow-both:0 0 1px color-mix(in srgb, var(--color-ring), rgb(0 0 0)), var(--shadow-ring)',
])('the sheet declares %s', (declaration) => {
  expect(themeCss(theme)).toContain(declaration)
})

test('a shadow may still be built from parts of other shadows', () => {
  const { shadows } = defineTheme({ shadows: { drop: '0 1px', a: '$drop red', b: 'inset $sm' } })
  expect(shadows).toMatchObject({ a: '0 1px red', b: 'inset 0 1px 2px #0001' })
})

test('extending a theme adds to its text styles, own scales and media', () => {
  const child = extendTheme(theme, {
    textStyles: { body: { fontWeight: '$bold' } },
    scales: { blur: { sm: '1px' } },
    media: { print: '@media print' },
  })
  expect(child.textStyles.lead).toMatchObject({ fontSize: '1rem', fontWeight: '700' })
  expect(child.scales.blur.md).toBe('calc(1px * 2)')
  expect(child.media).toEqual({ tablet: '@media (min-width: 700px)', print: '@media print' })
})

test('a mode starts from those it extends, the later over the earlier, and takes their scheme', () => {
  const layered = defineTheme({
    colors: { a: 'base', b: 'base', c: 'base' },
    modes: {
      last: { extends: ['one', 'two'], colors: { c: 'last' } },
      root: { extends: 'dark', colors: { a: 'root', b: 'root' } },
      one: { extends: 'root', colors: { a: 'one', b: 'one' } },
      two: { extends: 'root', colors: { b: 'two' } },
    },
  })
  const inLast = (from, names) => names.map((name) => resolveColor(from, name, 'last'))
  expect(inLast(layered, ['$a', '$b', '$c', '$text'])).toEqual(['one', 'two', 'last', '#f9f9fa'])
  expect(layered.modes.last.scheme).toBe('dark')
  const changed = extendTheme(layered, { modes: { one: { colors: { a: 'new' } } } })
  expect(inLast(changed, ['$a'])).toEqual(['new'])
})

test('defaultTheme, which is written out directly, is what the checked path gives', () => {
  expect(defaultTheme).toEqual(extendTheme(defaultTheme, {}))
  expect(`${defaultTheme.palette.primary}`).toBe(defaultTheme.palette.indigo[600])
})
