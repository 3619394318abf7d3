import { Box, Button, GlobalStyles, Stack, Text, css, keyframes, styled } from 'huetype'
import type { ColorToken, Css } from 'huetype'

declare const on: boolean
declare const width: number
declare const color: ColorToken
declare const passed: Css | undefined

export const props = [
  <Button color="$blue-500" />,
  // @ts-expect-error a misspelt token, with the right one offered; says `$bleu-500` `Did you mean`
  <Button color="$bleu-500" />,
  // @ts-expect-error a space as a colour; says `$4`
  <Button color="$4" />,
  <Stack gap={{ '@initial': '$2', '@md': '1rem' }} />,
  // @ts-expect-error a colour as a space; says `$red`
  <Stack gap="$red" />,
  // @ts-expect-error a misspelt token at one breakpoint; says `$44`
  <Stack gap={{ '@initial': '$2', '@md': '$44' }} />,
  <Text weight="$bold" />,
  // @ts-expect-error a misspelt weight; says `$blod`
  <Text weight="$blod" />,
]

export const cssProp = (
  <Button
    css={{
      color: '$blue-500',
      // @ts-expect-error a misspelt token; says `$bleu-500` `Did you mean '"$blue-500"'`
      backgroundColor: '$bleu-500',
      '&:hover': {
        '@md': {
          color: '$red',
          // @ts-expect-error a misspelt token at depth; says `$rde`
          borderColor: '$rde',
        },
      },
    }}
  />
)

export const insideValues = css({
  border: '1px solid $blue-500',
  // @ts-expect-error in a shorthand; says `Unknown token $blu-500`
  outline: '1px solid $blu-500',
  background: 'linear-gradient($red-100, $red-900)',
  // @ts-expect-error the second token of a function; says `Unknown token $rde-900`
  backgroundImage: 'linear-gradient($red-100, $rde-900)',
  color: '$blue-500/40',
  // @ts-expect-error with an opacity; says `Unknown token $blu-500`
  fill: '$blu-500/40',
  // @ts-expect-error an opacity out of range; says `opacity of $blue-500`
  stroke: '$blue-500/140',
  margin: '-$2 $4',
  // @ts-expect-error negated; says `Unknown token $22`
  marginTop: '-$22',
  width: 'calc($4 - $2)',
  // @ts-expect-error with no spaces, the minus joins the name; says `$4-`
  height: 'calc($4-$2)',
  // @ts-expect-error a name cannot hold a dot; says `$1.5`
  gap: '$1.5',
  caretColor: '$red !important',
  // @ts-expect-error before !important; says `Unknown token $rde`
  accentColor: '$rde !important',
  // @ts-expect-error after a string; says `Unknown token $monno`
  fontFamily: '"Fira $Code", $monno',
  // @ts-expect-error after a URL; says `Unknown token $rde`
  mask: 'url(/a$b.svg), linear-gradient($rde, $red)',
  borderTop: `${width}px solid $blue-500`,
  // @ts-expect-error in a template; says `Unknown token $blu-500`
  borderLeft: `${width}px solid $blu-500`,
  borderTopColor: `$blue-${width}`,
  // @ts-expect-error no token starts like this; says `Unknown token $blu-`
  borderLeftColor: `$blu-${width}`,
  // @ts-expect-error beside a token from a variable; says `Unknown token $rde`
  maskImage: `linear-gradient(${color}, $rde)`,
})

export const scales = css({
  // @ts-expect-error a space as a colour; says `$4 is in space, not in colors`
  color: '$4',
  // @ts-expect-error a colour as a space; says `$blue-500 is in colors, not in space`
  padding: '$blue-500',
  border: '$space$1 solid $blue',
  // @ts-expect-error a shorthand has one scale, and the message gives the way out; says `$space$1`
  borderTop: '$1 solid $blue',
  // @ts-expect-error a misspelt token in a named scale; says `Unknown token $99`
  borderLeft: '$space$99 solid $blue',
  // @ts-expect-error a misspelt scale; says `$spcae$1`
  borderRight: '$spcae$1 solid $blue',
  boxShadow: '0 0 0 2px $blue-500, $md',
  // @ts-expect-error the colour of a shadow; says `Unknown token $blu-500`
  textShadow: '0 0 2px $blu-500',
  // @ts-expect-error a colour alone is no shadow; says `$blue-500`
  WebkitBoxShadow: '$blue-500',
  borderRadius: '$full',
  // @ts-expect-error a font size as a radius; says `$xs`
  borderTopLeftRadius: '$xs',
  transition: 'color $fast',
  // @ts-expect-error a misspelt duration; says `Unknown token $fsat`
  animation: 'spin $fsat',
  font: '$fontSizes$sm/$lineHeights$tight $fonts$sans',
  // @ts-expect-error a property that takes no token; says `$4`
  opacity: '$4',
  '--ring': '$blue-500',
  '--gap': '$space$2',
  // @ts-expect-error in a variable of one's own; says `$blu-500`
  '--edge': '$blu-500',
  // @ts-expect-error in a local variable; says `$blu-500`
  $$edge: '$blu-500',
  // @ts-expect-error in a prefixed property; says `$blu-500`
  WebkitTextFillColor: '$blu-500',
  // @ts-expect-error in a property written as in CSS; says `$blu-500`
  'background-color': '$blu-500',
})

export const variables = css({
  color: 'var(--color-primary)',
  // @ts-expect-error an unknown variable; says `Unknown variable --color-primry`
  fill: 'var(--color-primry)',
  // @ts-expect-error inside a value; says `Unknown variable --color-primry`
  border: '1px solid var(--color-primry)',
  stroke: 'var(--color-from-elsewhere, red)',
  // @ts-expect-error as a fallback; says `Unknown variable --color-primry`
  outlineColor: 'var(--color-primary, var(--color-primry))',
  '--color-primary': '$red',
  '--color-primary-hover': '$red-700',
  // @ts-expect-error setting an unknown variable; says `Unknown variable --color-primry`
  '--color-primry': '$red',
})

export const keys = css({
  // @ts-expect-error a misspelt property; says `Unknown property colr`
  colr: 'red',
  // @ts-expect-error a misspelt breakpoint; says `@mdd`
  '@mdd': {},
  // @ts-expect-error a breakpoint holds styles; says `Expected one style object`
  '@md': 'red',
  // @ts-expect-error a property holds no block; says `Expected a string`
  display: { flex: 1 },
  // @ts-expect-error variants below the top; says `variants belongs`
  '&:hover': { variants: { loud: { true: {} } } },
})

export const conditions = [
  <Box css={{ color: on ? '$red' : '$blue' }} />,
  // @ts-expect-error in one branch of a value; says `$bleu`
  <Box css={{ color: on ? '$red' : '$bleu' }} />,
  // @ts-expect-error beside undefined; says `$bleu`
  <Box css={{ color: on ? '$bleu' : undefined }} />,
  // @ts-expect-error beside a plain value; says `$bleu`
  <Box css={{ color: on ? '$bleu' : 'red' }} />,
  // @ts-expect-error in one of two objects; says `$bleu`
  <Box css={on ? { color: '$bleu' } : { padding: '$4' }} />,
  // @ts-expect-error beside an empty object; says `$bleu`
  <Box css={on ? { color: '$bleu' } : {}} />,
  // @ts-expect-error beside an empty block; says `$bleu`
  <Box css={{ '&:hover': on ? { color: '$bleu' } : {} }} />,
  // @ts-expect-error in an object that may be left out; says `$bleu`
  <Box css={on && { color: '$bleu' }} />,
  // @ts-expect-error in a conditional spread; says `$bleu`
  <Box css={{ ...(on && { color: '$bleu' }) }} />,
  // @ts-expect-error before styles that are passed on; says `$bleu`
  <Box css={{ color: '$bleu', ...passed }} />,
  // @ts-expect-error after styles that are passed on; says `$bleu`
  <Box css={{ ...passed, color: '$bleu' }} />,
  // @ts-expect-error in a block before styles that are passed on; says `$bleu`
  <Box css={{ '&:hover': { color: '$bleu' }, ...passed }} />,
  // @ts-expect-error under a computed property; says `$44`
  <Box css={{ [on ? 'margin' : 'padding']: '$44' }} />,
  // @ts-expect-error a list of objects; says `Expected one style object`
  <Box css={[{ color: '$red' }]} />,
  // @ts-expect-error CSS text; says `Expected one style object`
  <Box css="color: red" />,
]

const frozen = { color: '$bleu' } as const
const satisfying = { color: '$bleu' } satisfies Css
export const shared = [
  // @ts-expect-error in a constant that keeps its text; says `$bleu`
  <Box css={frozen} />,
  // @ts-expect-error in a constant that satisfies Css; says `$bleu`
  <Box css={satisfying} />,
]

export const Note = styled('aside', {
  color: '$text',
  // @ts-expect-error at the top; says `$bleu-500`
  background: '$bleu-500',
  '& > p': {
    '@media (hover: hover)': {
      // @ts-expect-error under a selector and a query; says `$bleu-500`
      color: '$bleu-500',
    },
  },
  '@md': {
    padding: '$6',
    // @ts-expect-error at a breakpoint; says `$66`
    margin: '$66',
  },
  variants: {
    tone: {
      calm: { color: '$blue-500', '@lg': { padding: '$2' } },
      loud: {
        // @ts-expect-error in a variant; says `$bleu-500`
        color: '$bleu-500',
        // @ts-expect-error a misspelt property in a variant; says `colr`
        colr: 'red',
        // @ts-expect-error a misspelt breakpoint in a variant; says `@mdd`
        '@mdd': {},
      },
    },
  },
  compoundVariants: [
    { tone: 'calm', css: { color: '$blue-500' } },
    {
      tone: 'loud',
      css: {
        // @ts-expect-error in a compound variant; says `$bleu-500`
        '&:hover': { color: '$bleu-500' },
      },
    },
    // @ts-expect-error a value that the variant lacks; says `lood`
    { tone: 'lood', css: {} },
    // @ts-expect-error a variant that does not exist; says `Unknown variant tnoe`
    { tnoe: 'loud', css: {} },
  ],
  // @ts-expect-error a default that the variant lacks; says `clam`
  defaultVariants: { tone: 'clam' },
})

export const tags = [
  styled('div'),
  // @ts-expect-error a misspelt tag; says `dvi`
  styled('dvi'),
  <Box as="section" />,
  // @ts-expect-error a misspelt tag; says `dvi`
  <Box as="dvi" />,
]

export const Wrapping = styled(Button, {
  // @ts-expect-error over a built-in component; says `$bleu`
  color: '$bleu',
  // @ts-expect-error a default for a token prop; says `$rde`
  defaultVariants: { color: '$rde' },
})

export const componentSelectors = [
  styled('div', { [`& ${Button}`]: { color: '$blue' } }),
  // @ts-expect-error under a component selector; says `$bleu`
  styled('div', { [`& ${Button}`]: { color: '$bleu' } }),
  // @ts-expect-error beside other blocks; says `$bleu`
  styled('div', { '& a': {}, [`& ${Button}`]: { color: '$bleu' }, [`${Box} &`]: { top: 0 } }),
  // @ts-expect-error beside variants; says `$bleu`
  styled('div', { [`& ${Button}`]: { color: '$bleu' }, variants: { loud: { true: {} } } }),
  styled('div', {
    [`& ${Button}`]: { color: '$blue' },
    // @ts-expect-error beside a component selector; says `$bleu`
    color: '$bleu',
  }),
]

export const pulse = keyframes({
  from: { color: '$blue-500' },
  '50%': {
    // @ts-expect-error in a step; says `$bleu-500`
    color: '$bleu-500',
  },
  // @ts-expect-error a misspelt step; says `Unknown step too`
  too: { opacity: 1 },
})

export const globals = (
  <GlobalStyles
    css={{
      body: { color: '$text' },
      // @ts-expect-error under a selector; says `$txet`
      a: { color: '$txet' },
      // @ts-expect-error in named keyframes; says `$rde`
      '@keyframes blink': { to: { color: '$rde' } },
      // @ts-expect-error a declaration with no selector; says `needs a selector`
      margin: 0,
    }}
  />
)
