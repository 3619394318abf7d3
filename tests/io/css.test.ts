import { expect, test } from 'vitest'
import { load, loadOne } from './sources.js'

const sheet = (css) => loadOne(css, 'theme.css')

test.each([
  '.dark { --a: #000 }',
  'html.dark-theme { --a: #000 }',
  '[data-theme="dark"] { --a: #000 }',
  ':root[data-bs-theme=dark] { --a: #000 }',
  ':is(.dark, .dark-mode) body { --a: #000 }',
  '.acme-theme-dark { --a: #000 }',
  ':host([dark]) { --a: #000 }',
  ':root { &:where(.dark, .dark *) { --a: #000 } }',
  ':root { @variant dark { --a: #000 } }',
  '@media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { --a: #000 } }',
  '@media not (prefers-color-scheme: light) { :root { --a: #000 } }',
  '@MEDIA (PREFERS-COLOR-SCHEME: DARK) { HTML { --a: #000 } }',
  ':root { --a: light-dark(#fff, #000) }',
])('%s is the dark mode', (rule) => {
  expect(sheet(`@layer base { :root { --a: #fff } } ${rule}`).theme).toEqual({
    colors: { a: '#fff' },
    modes: { dark: { colors: { a: '#000' } } },
  })
})

test('a sheet that is dark until told otherwise still has light as its base', () => {
  const tokens = sheet(':root { --a: #000 } [data-theme=light] { --a: #fff }')
  expect([tokens.color('--a'), tokens.color('--a', 'dark')]).toEqual(['#ffffff', '#000000'])
})

test('named themes become named modes, with their colour scheme', () => {
  const { theme } = sheet(`
    :root { --a: #111 }
    .theme-ocean { --a: #222 }
    .dark .theme-ocean { --a: #333 }
    [data-theme=night] { color-scheme: dark; --a: #444 }`)
  expect(theme.modes).toEqual({
    ocean: { colors: { a: '#222' } },
    'ocean-dark': { scheme: 'dark', colors: { a: '#333' } },
    night: { scheme: 'dark', colors: { a: '#444' } },
  })
})

test("a component's variables and other queries are named in a warning, and change nothing", () => {
  const { theme, warnings } = sheet(`
    :root { --a: #fff }
    .btn-dark { --btn-fill: #000 }
    @media print { :root { --a: #000 } }`)
  expect(theme).toEqual({ colors: { a: '#fff' } })
  expect(warnings).toEqual([expect.stringMatching(/skipped 2 tokens .*: --btn-fill, --a\.$/)])
})

test('bare channels are colours, and what wraps them is an alias', () => {
  const { theme, names } = sheet(`
    :root { --ring: 210 40% 96.1%; --ink-rgb: 1, 2, 3; --glow: 0.7 0.1 200; --veil: rgba(var(--ink-rgb), .5) }
    @theme inline { --color-ring: hsl(var(--ring)); --color-halo: oklch(var(--glow)) }`)
  expect(theme.colors).toEqual({
    ring: 'hsl(210 40% 96.1%)',
    ink: { rgb: 'rgb(1, 2, 3)' },
    glow: 'oklch(0.7 0.1 200)',
    veil: 'rgba(1, 2, 3, .5)',
    halo: '$glow',
  })
  expect(names['--color-ring']).toBe('$ring')
})

test.each([
  ['var(--missing, var(--red))', '#ff0000'],
  ['color-mix(in srgb, var(--red) 20%, white)', '#ffcccc'],
  ['rgb(from var(--red) g r calc(b + 51) / 50%)', '#00ff3380'],
  ['hsl(from var(--red) calc(h + 120) s l)', '#00ff00'],
  ['hsl(calc(var(--hue) * 2) 100% 50%)', '#0000ff'],
  ['color-mix(in srgb, VAR(--red) calc(100% - 80%), white)', '#ffcccc'],
  ['color-mix(var(--red), transparent)', '#ff000080'],
  ['51 102 204', '#3366cc'],
  ['51, 102, 204', '#3366cc'],
  ['62.8% 0.2577 29.23', '#ff0000'],
  ['--alpha(var(--red) / 20%)', '#ff000033'],
  ['/* note */ RED !important', '#ff0000'],
])('%s is worked out', (value, expected) => {
  expect(sheet(`:root { --red: #f00; --hue: 120; --a: ${value} }`).color('--a')).toBe(expected)
})

test("Tailwind's namespaces map to scales", () => {
  const { theme } = sheet(`@theme {
    --color-*: initial; --color-base-100: #fff; --spacing-gutter: 1rem; --text-lg: 2rem;
    --radius-card: 4px; --font-display: "Open Sans", serif; --shadow-soft: 0 1px 2px #0002;
  }`)
  expect(theme).toEqual({
    colors: { base: { 100: '#fff' }, background: '$base-100' },
    space: { gutter: '1rem' },
    fontSizes: { lg: '2rem' },
    radii: { card: '4px' },
    fonts: { display: '"Open Sans", serif' },
    shadows: { soft: '0 1px 2px #0002' },
  })
})

test('a local @import is followed, under its query', () => {
  const tokens = load({
    'index.css':
      '@import "tailwindcss"; @import "./night.css" (prefers-color-scheme: dark); :root { --a: #fff }',
    'night.css': ':root { --a: #000 }',
  })
  expect([tokens.color('--a'), tokens.color('--a', 'dark')]).toEqual(['#ffffff', '#000000'])
})

test('three numbers that a name gives to another scale, and a list of colours, are no colour', () => {
  const { theme, broken } = sheet(':root { --shadow-flat: 0 0 0; --stops: rgb(0 0 0), rgb(9 9 9) }')
  expect([theme, broken]).toEqual([{ shadows: { flat: '0 0 0' } }, 0])
})

test('a comment may start with two slashes, which in a string or an address are no comment', () => {
  const { theme } = sheet(`// Don't edit.
    :root {
      // Our own
      --a: #111; // ink
      --logo: url( //cdn/a.png ); --font-mono: "a //b"; --b: #222; /* // */ --c: #333
    }`)
  expect(theme).toEqual({ colors: { a: '#111', b: '#222', c: '#333' }, fonts: { mono: '"a //b"' } })
})

test.each(['html', ':where(:root)'])(':root wins over a later %s', (selector) => {
  expect(sheet(`:root { --a: #111 } ${selector} { --a: #222 }`).theme.colors.a).toBe('#111')
})

test("an app's own root stands for the page, with its modes", () => {
  const { theme } = sheet('#app { --a: #fff } #app.dark { --a: #000 } #apple { --a: red }')
  expect(theme).toEqual({ colors: { a: '#fff' }, modes: { dark: { colors: { a: '#000' } } } })
})

test('a selector for every theme is no theme', () => {
  expect(sheet(':root, [class*="acme-theme-"] { --a: #fff }').theme).toEqual({
    colors: { a: '#fff' },
  })
})

test.each(['tailwindcss', 'tailwindcss/theme.css'])(
  'the variables of the installed %s can be referred to, and are not imported',
  (name) => {
    const { theme, warnings } = sheet(`@import "${name}"; @theme { --color-a: var(--color-white) }`)
    expect([theme, warnings]).toEqual([{ colors: { a: '#fff' } }, []])
  },
)

test('an inlined image is skipped, but is not broken', () => {
  const image = `url("data:image/svg+xml,<style>a{fill:red}</style>${'a'.repeat(20_000)}")`
  const { warnings, broken } = sheet(`:root { --a: red; --logo: ${image} }`)
  expect([warnings, broken]).toEqual([[expect.stringMatching(/no scale takes: --logo\.$/)], 0])
})
