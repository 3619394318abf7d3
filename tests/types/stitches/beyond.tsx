// What `huetype/stitches` takes and Stitches does not.
import { Button, ThemeProvider, createSystem } from 'huetype'
import { createStitches, toTheme } from 'huetype/stitches'
import type { DefaultThemeMap, FontFace, Token } from 'huetype/stitches'
import type { ComponentPropsWithoutRef, ElementType } from 'react'
import { Card, fade } from './components.js'
import { config, dark, globalCss, styled, type CSS } from './config.js'

export const nested = createStitches({
  theme: { colors: { blue: { 100: '#def', 500: '#06c' }, link: '$blue-500' } },
  utils: { raw: (value: unknown) => ({ order: value }), link: () => ({ color: '$link' }) },
  nonce: 'abc',
  root: null,
})
export const shade: Token<'blue-500', string, 'colors', ''> = nested.theme.colors['blue-500']
export const night = nested.createTheme({ colors: { blue: { 500: '$blue-100' } } })
export const Link = nested.styled('a', { color: '$blue-500', raw: 1, link: true })

/** A scale whose names are not known takes any. */
const fetched: Record<string, string> = {}
export const open = createStitches({ theme: { colors: fetched } })
export const Any = open.styled('p', { color: '$anything', border: '1px solid $other' })
open.createTheme({ colors: { anything: 'red' } })

export const Natural = styled('input', {
  accentColor: '$blue9',
  boxShadow: '0 0 0 2px $blue9, $ring',
  transitionDuration: '$fast',
  '--ring': '$red9',
  animationName: fade,
})

export const Themed = styled(Button, { p: '$1' })
export const Wider = styled(Card, { defaultVariants: { raised: true } })

export const inRed = (given: CSS) => ({ ...given, color: 'red' })
export function Polymorphic<As extends ElementType>({
  as,
  ...props
}: { as?: As } & ComponentPropsWithoutRef<As>) {
  return <Card as={as} {...props} />
}

const face: FontFace = { fontFamily: 'Mono', src: 'url(mono.woff2)' }
globalCss({ '@font-face': face }, { '@bp1': { p: { color: '$red9' } } })
globalCss({ '@font-face': [{ fontFamily: 'Mono', fontWeight: 400 }], [`${Card} a`]: { zIndex: 1 } })
export const scale: DefaultThemeMap['scrollPaddingInlineEnd'] = 'space'

export const theme = toTheme(config, { dark, loud: { colors: { primary: '$red9' } } })
export const query: '@media (min-width: 520px)' = theme.media.bp1
export const scheme: string = theme.modes.loud.scheme
export const Native = createSystem(theme).styled('p', {
  color: '$blue9',
  opacity: '$fades$half',
  '@bp1': { padding: '$gutter' },
  // @ts-expect-error the theme has just these tokens; says `Did you mean '"$blue9"'`
  background: '$bleu9',
})

// @ts-expect-error an alias in a mode; says `$rde9`
toTheme(config, { loud: { colors: { primary: '$rde9' } } })

export const page = (
  <ThemeProvider theme={toTheme(nested.config)}>
    <Themed variant="soft" css={{ p: '$2' }} />
  </ThemeProvider>
)
