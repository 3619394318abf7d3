import { Button, Input, Stack, createSystem, defineTheme } from 'huetype'
import type { ColorValue, Css, CssComponent, SizeValue, SpaceValue, System } from 'huetype'

declare const on: boolean
declare const text: string
declare const passed: Css

export const theme = defineTheme({
  colors: { ink: { 10: '#eee', 80: '#111' } },
  space: { gutter: '20px' },
  sizes: { sidebar: '16rem' },
  borderWidths: { thick: '3px' },
  letterSpacings: { wide: '.05em' },
  easings: { snappy: 'cubic-bezier(.2,0,0,1)' },
  opacities: { faint: 0.4 },
  gradients: { hero: 'linear-gradient($ink-10, $ink-80)' },
  textStyles: { body: { fontSize: '$md' } },
  scales: { blur: { sm: '4px' } },
  media: { tablet: '(min-width: 700px)' },
})
type Acme = typeof theme

export const { styled, css, keyframes, defineClass, GlobalStyles } = createSystem(theme, {
  utils: {
    px: (value: SpaceValue<Acme>) => ({ paddingInline: value }),
    square: (value: SizeValue<Acme>) => ({ width: value, height: value }),
    bg: (value: ColorValue<Acme>) => ({ background: value }),
    clamp: (lines: 1 | 2 | 3) => ({ WebkitLineClamp: lines }),
    ring: (_: true) => ({ outline: '2px solid $ink-80', '@tablet': { px: '$gutter' } }),
    anyhow: (value: string) => ({ content: value }),
  },
  strict: true,
})

export const scales = css({
  width: '$sidebar',
  minHeight: 'calc($12 + $sidebar)',
  gridTemplateColumns: '$sidebar 1fr',
  borderTopWidth: '$thick',
  outlineWidth: '$1',
  letterSpacing: '$wide',
  transitionTimingFunction: '$snappy',
  transition: 'color $fast $easings$snappy',
  opacity: '$faint',
  background: '$gradients$hero',
  filter: 'blur($blur$sm)',
  textStyle: '$body',
  [theme.media.tablet]: { padding: '$gutter' },
})

export const wrongScales = css({
  // @ts-expect-error a size; says `Did you mean '"$sidebar"'`
  width: '$sidbar',
  // @ts-expect-error a size as a space; says `$sidebar is in sizes, not in space`
  padding: '$sidebar',
  // @ts-expect-error a border width; says `$thik`
  borderWidth: '$thik',
  // @ts-expect-error a letter spacing; says `$wid`
  letterSpacing: '$wid',
  // @ts-expect-error an easing; says `$snapy`
  animationTimingFunction: '$snapy',
  // @ts-expect-error an opacity; says `$fant`
  opacity: '$fant',
  // @ts-expect-error a gradient names its scale; says `write $gradients$hero`
  background: '$hero',
  // @ts-expect-error a custom scale; says `Unknown token $smm`
  filter: 'blur($blur$smm)',
  // @ts-expect-error a text style; says `$bdy`
  textStyle: '$bdy',
  // @ts-expect-error a token of the default theme; says `$blue-500`
  color: '$blue-500',
  [theme.media.tablet]: {
    // @ts-expect-error under a query from the theme; says `$guter`
    gap: '$guter',
  },
})

export const Row = styled('div', {
  px: '$gutter',
  square: 20,
  bg: on && '$tone$soft',
  clamp: 2,
  ring: true,
  anyhow: '"$5"',
  '@tablet': { px: '$2 calc($4 * 2)', square: text },
  '@lg': { px: '1em' },
  variants: { dense: { true: { px: 0 } } },
  defaultVariants: { dense: { '@tablet': true } },
})
export const Nested = styled(Row, { ring: true, textStyle: '$body', [`& ${Row}`]: { px: '$2' } })

export const wrongUtils = css({
  // @ts-expect-error a misspelt token; says `Did you mean '"$gutter"'`
  px: '$guter',
  // @ts-expect-error inside a value; says `Unknown token $sidbar`
  square: 'calc($sidbar / 2)',
  // @ts-expect-error a token of another scale; says `$4 is in space, not in colors`
  bg: '$4',
  // @ts-expect-error a value that the util does not take; says `4`
  clamp: 4,
  // @ts-expect-error a token of no scale; says `Unknown token $nope`
  anyhow: '$nope',
  // @ts-expect-error a misspelt util; says `Unknown property pxx`
  pxx: 1,
  // @ts-expect-error a misspelt query; says `@tablte`
  '@tablte': {},
})

export const withWrongUtil = createSystem(theme, {
  utils: {
    // @ts-expect-error in what a util gives; says `Unknown token $ink-90`
    ring: (width: number) => ({ outlineWidth: width, outline: 'solid $ink-90' }),
  },
})

export const strict = css({
  color: 'currentColor',
  background: 'transparent url(red.png#top)',
  borderColor: 'inherit',
  fill: 'oklch(from $primary l c h / 50%)',
  stroke: 'color-mix(in srgb, $primary, transparent)',
  outline: '1px solid var(--red)',
  caretColor: 'Highlight',
  fontFamily: 'Tan, serif',
  // @ts-expect-error a hex colour; says `Raw colour #f00`
  accentColor: '#f00',
  // @ts-expect-error a named colour; says `Raw colour red`
  stopColor: 'Red',
  // @ts-expect-error in a shorthand; says `Raw colour #ccc`
  border: '1px solid #ccc',
  // @ts-expect-error in a shadow; says `Raw colour rgb()`
  boxShadow: '$md, 0 1px rgb(0 0 0 / 10%)',
  // @ts-expect-error in a function; says `Raw colour white`
  backgroundImage: 'linear-gradient($ink-10,white)',
  // @ts-expect-error through a util; says `Raw colour red`
  bg: 'red',
  // @ts-expect-error as a tone; says `Raw colour #f00`
  tone: '#f00',
})
export const lax = createSystem(theme).css({ color: '#f00', '@tablet': { color: '$ink-10' } })

export const Action = styled(Button, { px: '$gutter', defaultVariants: { color: '$ink-80' } })
export const Column = styled(Stack, {})
export const Text = styled(Input, {})
export const Card: CssComponent<{ title: string }, System<Acme>> = () => null

export const props = [
  <Row
    dense={{ '@initial': false, '@tablet': true }}
    css={{ px: '$4', '@tablet': { bg: '$ink-10' } }}
  />,
  <Row color="$ink-10" css={passed} />,
  <Row css={{ px: '$2', ...passed }} />,
  <Action color="$ink-10" size={{ '@tablet': 'lg' }} loading />,
  <Column gap="$gutter" />,
  <Text color="$ink-80" css={{ px: '$gutter' }} />,
  <Card title="" css={{ color: '$ink-10' }} />,
  <Button css={css({ px: '$gutter', color: '$ink-80', '@tablet': { ring: true } })} />,
  // @ts-expect-error in a css prop; says `$guter`
  <Row css={{ px: '$guter' }} />,
  // @ts-expect-error strict in a css prop; says `Raw colour red`
  <Row css={{ color: 'red' }} />,
  // @ts-expect-error a misspelt query in a prop; says `@tablte`
  <Row dense={{ '@tablte': true }} />,
  // @ts-expect-error a tone of the registered theme; says `$blue`
  <Row color="$blue" />,
  // @ts-expect-error and so on a built-in component; says `$blue`
  <Action color="$blue" />,
  // @ts-expect-error a built-in component knows no utils; says `Unknown property px`
  <Button css={{ px: '$2' }} />,
]

export const sized = css({ tone: '$ink-80', variants: { size: { sm: { px: '$gutter' } } } })
export const Sized = styled('b', sized, { defaultVariants: { size: 'sm' } })
export const cell = defineClass(sized)

export const others = [
  <Sized size="sm" color="$ink-10" />,
  cell({ size: { '@tablet': 'sm' } }),
  keyframes({ to: { bg: '$ink-10' } }),
  // @ts-expect-error in keyframes; says `$ink-1`
  keyframes({ to: { bg: '$ink-1' } }),
  <GlobalStyles css={{ body: { textStyle: '$body' }, '@tablet': { main: { px: '$gutter' } } }} />,
  // @ts-expect-error in global styles; says `$guter`
  <GlobalStyles css={{ main: { px: '$guter' } }} />,
]

const other = createSystem(
  defineTheme({ colors: { sand: '#edb' }, media: { tall: '(height > 9em)' } }),
)
export const Sandy = other.styled(Sized, { defaultVariants: { color: '$sand' } })

export const rebound = [
  <Sandy color="$sand" size={{ '@tall': 'sm' }} />,
  // @ts-expect-error a token of the system that it came from; says `$ink-10`
  <Sandy color="$ink-10" />,
]

export const values: SpaceValue<Acme>[] = [
  '$gutter',
  '1.5rem',
  'auto',
  0,
  // @ts-expect-error a misspelt token; says `$guter`
  '$guter',
]
