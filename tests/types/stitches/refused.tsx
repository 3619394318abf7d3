// Mistakes that Stitches' own types let through.
import { createStitches, styled as stockStyled, type PropertyValue } from 'huetype/stitches'
import { Box, Button, Field, Routed, panel } from './components.js'
import { createTheme, css, globalCss, keyframes, styled, type CSS } from './config.js'

declare const passed: CSS
declare const on: boolean

export const Wrong = styled('div', panel, {
  // @ts-expect-error a misspelt token; says `Did you mean '"$blue9"'`
  color: '$bleu9',
  // @ts-expect-error inside a value; says `Unknown token $rde9`
  border: '1px solid $rde9',
  // @ts-expect-error of another scale; says `write $space$gutter`
  width: '$gutter',
  // @ts-expect-error no variable has this name; says `$1-`
  margin: 'calc($1-$2)',
  // @ts-expect-error a misspelt property; says `Unknown property colr`
  colr: 'red',
  // @ts-expect-error only huetype's own styled has tones; says `Unknown property tone`
  tone: '$blue9',
  // @ts-expect-error only huetype's own styled has stock breakpoints; says `Unknown breakpoint or at-rule @md`
  '@md': {},
  // @ts-expect-error in a local variable; says `$blue10`
  $$ring: '$colors$blue10',
  // @ts-expect-error as a key; says `Unknown token $colors$primry`
  $colors$primry: 'red',
  // @ts-expect-error through a PropertyValue; says `$guter`
  p: '$guter',
  // @ts-expect-error through a ScaleValue; says `write $colors$red9`
  px: '$red9',
  // @ts-expect-error through a util that takes text; says `Unknown token $rde9`
  gradient: '$rde9, white',
  // @ts-expect-error through a util that takes a list; says `$3`
  pair: ['$1', '$3'],
  // @ts-expect-error through a util that lists its values; says `"z"`
  stack: 'z',
  wide: {
    // @ts-expect-error through a util that takes styles; says `$rde9`
    color: '$rde9',
  },
  variants: {
    size: {
      1: {
        // @ts-expect-error in a variant; says `$3`
        '@bp1': { fontSize: '$3' },
      },
    },
  },
  compoundVariants: [
    // @ts-expect-error in a compound; says `$rde9`
    { size: 1, raised: true, css: { color: '$rde9' } },
  ],
  // @ts-expect-error a variant that nothing declares; says `Unknown variant sise`
  defaultVariants: { sise: 1 },
})

// @ts-expect-error under a component's selector; says `Did you mean '"$red9"'`
export const Selecting = styled('div', {
  order: 1,
  variants: { on: { true: { order: 2 } } },
  '&:hover': { color: '$blue9', order: 3 },
  [`& ${Button}`]: { color: '$rde9' },
})

export const Spreading = styled('div', {
  ...passed,
  // @ts-expect-error beside a spread; says `$rde9`
  color: '$rde9',
})

// @ts-expect-error in one of two values; says `$rde9`
styled('p', { color: on ? '$rde9' : 'red' })
// @ts-expect-error in one of two blocks; says `$rde9`
styled('p', { '&:hover': on ? { color: '$rde9' } : {} })
// @ts-expect-error in what may be spread; says `$rde9`
css({ ...(on && { color: '$rde9' }) })
// @ts-expect-error in one of two global values; says `$rde9`
globalCss({ body: { color: on ? '$rde9' : 'red' } })
// @ts-expect-error in one of two aliases; says `$rde9`
createTheme({ colors: { primary: on ? '$rde9' : 'red' } })
// @ts-expect-error a misspelt tag; says `"dvi"`
styled('dvi', {})
// @ts-expect-error the stock functions have no theme; says `Unknown token $blue9`
stockStyled('p', { color: '$blue9' })
// @ts-expect-error in css; says `$rde9`
css({ '&:hover': { color: '$rde9' } })
// @ts-expect-error in a class's css; says `$rde9`
panel({ css: { color: '$rde9' } })
// @ts-expect-error in a class's variant; says `@bp3`
panel({ raised: { '@bp3': true } })

globalCss({
  // @ts-expect-error in global styles; says `$rde9`
  body: { color: '$rde9' },
  // @ts-expect-error a breakpoint; says `Unknown breakpoint or at-rule @bp3`
  '@bp3': {},
  // @ts-expect-error under a breakpoint; says `Unknown property colr`
  '@bp1': { p: { colr: 'red' } },
  // @ts-expect-error a declaration at the top; says `needs a selector`
  color: 'red',
})

keyframes({
  // @ts-expect-error in a step; says `$rde9`
  from: { color: '$rde9' },
  // @ts-expect-error a misspelt step; says `Unknown step too`
  too: {},
})

createTheme('wrong', {
  colors: {
    // @ts-expect-error an alias; says `Did you mean '"$blue9"'`
    primary: '$bleu9',
  },
})
createTheme({
  colors: {
    // @ts-expect-error a token that nothing could use; says `Did you mean to write 'primary'`
    primry: 'red',
  },
})

createStitches({
  theme: {
    // @ts-expect-error an alias in the config; says `Did you mean '"$blue9"'`
    colors: { blue9: 'blue', primary: '$bleu9' },
  },
})
createStitches({
  theme: { colors: { blue9: 'blue' } },
  utils: {
    // @ts-expect-error in what a util gives; says `$bleu9`
    ring: (width: PropertyValue<'outlineWidth'>) => ({ outlineWidth: width, color: '$bleu9' }),
  },
})

export const uses = [
  // @ts-expect-error in the css prop; says `Did you mean '"$blue9"'`
  <Box css={{ color: '$bleu9' }} />,
  // @ts-expect-error through a util, with as; says `$3`
  <Box as="a" href="/" css={{ px: '$3' }} />,
  // @ts-expect-error in one of two values; says `$3`
  <Box css={{ '@bp1': on ? { p: on ? '$3' : 0 } : {} }} />,
  // @ts-expect-error before a spread; says `$rde9`
  <Box css={{ color: '$rde9', ...passed }} />,
  // @ts-expect-error any other object is no value; says `Expected a string`
  <Box css={{ color: { token: 'blue' } }} />,
  // @ts-expect-error a breakpoint in a prop; says `@md`
  <Button size={{ '@md': 1 }} />,
  // @ts-expect-error a value of a variant; says `"green"`
  <Button color="green" />,
  // @ts-expect-error a wrapper keeps the variants; says `"green"`
  <Field color="green" />,
  // @ts-expect-error an attribute of another tag; says `href`
  <Button href="/" />,
  // @ts-expect-error a misspelt tag; says `"dvi"`
  <Button as="dvi" />,
  // @ts-expect-error a wrapped component's prop; says `'to'`
  <Routed />,
]
