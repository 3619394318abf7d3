/** A place in a file, marked `‸`, with some names that an editor must offer and some it must not. */
type Place = readonly [where: string, source: string, offered: string[], withheld?: string[]]

export const IMPORTS = `import { Box, Button, GlobalStyles, Stack, css, defaultTheme, defineTheme,
  createSystem, defineClass, defineComponents, extendTheme, keyframes, styled, token } from 'huetype';\n`

const REGISTERED = `const theme = defineTheme({ colors: { ink: { 10: '#eee', 80: '#111' } } })
declare module 'huetype' { interface Register { theme: typeof theme } };\n`

const SYSTEM = `const acme = defineTheme({ colors: { ink: '#111' }, sizes: { aside: '9em' },
  textStyles: { body: { fontSize: '$md' } }, scales: { blur: { sm: '4px' } }, media: { tablet: '(width > 9em)' } })
const system = createSystem(acme, {
  utils: { px: (value: import('huetype').SpaceValue<typeof acme>) => ({ paddingInline: value }) },
})
const Row = system.styled('div', { variants: { dense: { true: {} } } });\n`

const STITCHES = `import { createStitches, type CSS, type PropertyValue } from 'huetype/stitches'
const made = createStitches({
  theme: { colors: { ink: '#111' }, space: { gap: '4px' } },
  media: { bp1: '(width > 9em)' },
  utils: { px: (value: PropertyValue<'padding'>) => ({ paddingInline: value }),
    ai: (value: PropertyValue<'alignItems'>) => ({ alignItems: value }) },
})
const Row = made.styled('div', { variants: { size: { lg: {} } } });\n`

/** The places that `huetype/stitches` types for itself. */
const STITCHES_PLACES: Place[] = [
  ['a key', `made.styled('p', { ‸ })`, ['color', 'px', '@bp1', 'variants'], ['@md', 'tone']],
  ['a value', `made.styled('p', Row, { color: '‸' })`, ['$ink'], ['$gap', '$primary']],
  ['a key in a variant', `made.css({ variants: { a: { b: { ‸ } } } })`, ['color', 'px']],
  ['a value at depth', `made.css({ '& a': { px: '‸' } })`, ['$gap']],
  ['a keyword of a util', `made.css({ ai: '‸' })`, ['center']],
  ['a default', `made.styled(Row, { defaultVariants: { size: '‸' } })`, ['lg']],
  ['a prop', `<Row ‸ />`, ['size', 'css', 'as', 'onClick']],
  ['a variant', `<Row size="‸" />`, ['lg']],
  ['a breakpoint in a prop', `<Row size={{ ‸ }} />`, ['@bp1', '@initial'], ['@md']],
  ['a key in css', `<Row css={{ ‸ }} />`, ['color', 'px', '@bp1']],
  ['a value in css', `<Row css={{ color: '‸' }} />`, ['$ink']],
  ['an annotated value', `const a: CSS<typeof made.config> = { px: '‸' }`, ['$gap']],
  ['a global value', `made.globalCss({ body: { color: '‸' } })`, ['$ink']],
  ['a global key', `made.globalCss({ body: { ‸ } })`, ['color', 'px']],
  ['a value in keyframes', `made.keyframes({ to: { color: '‸' } })`, ['$ink']],
  ['a name in a theme', `made.createTheme({ colors: { ‸ } })`, ['ink']],
  ['a scale', `createStitches({ theme: { ‸ } })`, ['colors', 'radii']],
]

const COLORS = ['$blue-500', '$primary']
const PROPERTIES = ['backgroundColor', 'paddingInline', '@md']
const INK = `ink: { 10: '#eee' }`

export const PLACES: Place[] = [
  ['a color prop', `<Button color="‸" />`, COLORS, ['$4']],
  ['a half-typed color prop', `<Button color="$bl‸" />`, COLORS],
  ['a responsive prop', `<Stack gap={{ '@md': '‸' }} />`, ['$4'], COLORS],
  ['a css value', `<Box css={{ color: '‸' }} />`, [...COLORS, 'red'], ['$4']],
  ['a half-typed css value', `<Box css={{ padding: '$‸' }} />`, ['$4'], COLORS],
  ['a keyword in css', `<Box css={{ display: '‸' }} />`, ['flex'], ['$4']],
  ['a css value at depth', `<Box css={{ '@md': { '&:hover': { color: '‸' } } }} />`, COLORS],
  ['a half-typed css value at depth', `<Box css={{ '& a': { gap: '$‸' } }} />`, ['$4'], COLORS],
  ['a css value on a link', `<Button as="a" css={{ top: 0, fill: '$b‸' }} />`, COLORS],
  ['a property in css', `<Box css={{ ‸ }} />`, PROPERTIES],
  ['a half-typed property in css', `<Box css={{ color: '$red', back‸ }} />`, PROPERTIES],
  ['a property at depth', `<Box css={{ '&:hover': { ‸ } }} />`, PROPERTIES],
  ['a prop', `<Button ‸ />`, ['color', 'variant', 'css', 'as', 'onClick'], ['href']],
  ['a prop of what as names', `<Button as="a" ‸ />`, ['href', 'variant']],
  ['a value in css()', `css({ borderRadius: '‸' })`, ['$full'], COLORS],
  ['a tag', `styled('‸')`, ['div', 'svg']],
  ['a styled value', `styled('p', { color: '‸' })`, COLORS, ['$4']],
  ['a styled value at depth', `styled('p', { '@md': { '& a': { margin: '‸' } } })`, ['$4'], COLORS],
  ['a value in a variant', `styled('p', { variants: { a: { b: { color: '‸' } } } })`, COLORS],
  [
    'a value in a compound variant',
    `styled('p', { variants: { a: { b: {} } }, compoundVariants: [{ a: 'b', css: { color: '‸' } }] })`,
    COLORS,
  ],
  ['a key in styled', `styled('p', { ‸ })`, [...PROPERTIES, 'variants', 'defaultVariants']],
  ['a property in styled at depth', `styled('p', { '&:hover': { ‸ } })`, PROPERTIES],
  ['a property in a variant', `styled('p', { variants: { a: { b: { ‸ } } } })`, PROPERTIES],
  [
    'the name of a default variant',
    `styled('p', { variants: { size: { sm: {} } }, defaultVariants: { ‸ } })`,
    ['size'],
  ],
  [
    'the value of a default variant',
    `styled('p', { variants: { size: { sm: {}, lg: {} } }, defaultVariants: { size: '‸' } })`,
    ['sm', 'lg'],
  ],
  ['a value in keyframes', `keyframes({ '50%': { color: '‸' } })`, COLORS],
  ['a property in keyframes', `keyframes({ to: { ‸ } })`, ['opacity']],
  ['a global value', `<GlobalStyles css={{ body: { color: '‸' } }} />`, COLORS],
  ['a global property', `<GlobalStyles css={{ body: { ‸ } }} />`, PROPERTIES],
  ['a key of a theme', `defineTheme({ ‸ })`, ['colors', 'space', 'modes']],
  ['a colour role', `defineTheme({ colors: { ‸ } })`, ['primary', 'background']],
  ['an inherited name', `extendTheme(defaultTheme, { colors: { ‸ } })`, ['blue', 'primary']],
  ['an alias', `defineTheme({ colors: { ${INK}, primary: '‸' } })`, ['$ink-10', '$text'], ['$4']],
  ['a half-typed alias', `defineTheme({ colors: { ${INK}, a: { b: '$i‸' } } })`, ['$ink-10']],
  ['an inherited alias', `extendTheme(defaultTheme, { colors: { a: '$‸' } })`, COLORS],
  ['an alias to a space', `defineTheme({ space: { gutter: '$‸' } })`, ['$4'], ['$text']],
  ['a mode', `defineTheme({ modes: { ‸ } })`, ['dark']],
  ['a key of a mode', `defineTheme({ modes: { night: { ‸ } } })`, ['colors', 'scheme']],
  [
    'a name in a mode',
    `defineTheme({ colors: { ${INK} }, modes: { dark: { colors: { ‸ } } } })`,
    ['ink', 'primary'],
  ],
  [
    'an alias in a mode',
    `defineTheme({ colors: { ${INK} }, modes: { dark: { colors: { text: '$‸' } } } })`,
    ['$ink-10'],
  ],
  ['a name in token()', `token('‸', 500)`, ['blue']],
  ['a registered color prop', `${REGISTERED}<Button color="‸" />`, ['$ink-80'], ['$blue-500']],
  [
    'a registered css value',
    `${REGISTERED}<Box css={{ color: '‸' }} />`,
    ['$ink-80'],
    ['$blue-500'],
  ],
  ['a token inside a value', `<Box css={{ border: '1px solid $‸' }} />`, ['1px solid $blue-500']],
  ['a half-typed token inside a value', `css({ border: '1px solid $bl‸' })`, ['1px solid $blue']],
  ['a tone', `styled('p', { tone: '‸' })`, COLORS, ['$4']],
  ['a derived colour', `styled('p', { color: '‸' })`, ['$tone$text']],
  ['a half-typed derived colour', `styled('p', { color: '$tone$‸' })`, ['$tone$softHover']],
  ['a value in a later style object', `styled('p', {}, { color: '‸' })`, COLORS],
  ['a property in a later style object', `styled('p', {}, { ‸ })`, PROPERTIES],
  [
    'a property in a later variant',
    `styled('p', {}, { variants: { a: { b: { top: 0, ‸ } } } })`,
    PROPERTIES,
  ],
  ['a value in a class', `defineClass({ color: '‸' })`, COLORS],
  ['a default of a built-in', `styled(Button, { defaultVariants: { size: '‸' } })`, ['lg']],
  ['a component in a look', `defineComponents({ ‸ })`, ['Button', 'Dialog.Content']],
  ['a property in a look', `defineComponents({ Button: { ‸ } })`, [...PROPERTIES, 'variants']],
  ['a value in a look', `defineComponents({ Button: { color: '‸' } })`, COLORS],
  ['a key of a system', `${SYSTEM}system.styled('p', { ‸ })`, ['px', '@tablet', 'color']],
  ['a key of a system at depth', `${SYSTEM}system.css({ '& a': { ‸ } })`, ['px', '@tablet']],
  ['a key of a system in css', `${SYSTEM}<Row css={{ ‸ }} />`, ['px', '@tablet', 'color']],
  ['the value of a util', `${SYSTEM}<Row css={{ px: '‸' }} />`, ['$4'], ['$ink']],
  ['a colour of a system', `${SYSTEM}system.css({ color: '‸' })`, ['$ink'], ['$blue-500']],
  ['a size', `${SYSTEM}system.css({ width: '‸' })`, ['$aside', '$4']],
  ['a text style', `${SYSTEM}system.css({ textStyle: '‸' })`, ['$body']],
  ['a query in a prop', `${SYSTEM}<Row dense={{ ‸ }} />`, ['@tablet', '@initial']],
  ['a color prop on a tag', `<Box color="‸" />`, COLORS],
  [
    'a token of a custom scale',
    `${SYSTEM}system.css({ filter: 'blur($blur$s‸)' })`,
    ['blur($blur$sm)'],
  ],
  ...STITCHES_PLACES.map(([where, source, ...lists]): Place => [
    `${where} of Stitches`,
    STITCHES + source,
    ...lists,
  ]),
]
