import { defineTheme, extendTheme } from 'huetype'
import type { BorderWidthToken, EasingToken, GradientToken, LetterSpacingToken } from 'huetype'
import type { OpacityToken, SizeToken, TextStyleToken, Theme, ThemeConfig } from 'huetype'

type Equal<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false
const same = <A, B>(verdict: Equal<A, B>) => verdict

export const theme = defineTheme({
  colors: { brand: { 300: '#9bf', 600: '#25c' } },
  space: { none: 0 },
  sizes: { sidebar: 280, icon: '$6', 4: '$4', wide: 'calc($sidebar * 2)' },
  borderWidths: { thick: 2 },
  letterSpacings: { wide: '.05em' },
  easings: { snappy: 'cubic-bezier(.2, 0, 0, 1)', enter: '$snappy' },
  opacities: { disabled: 0.4 },
  shadows: {
    glow: '0 0 12px $brand-300',
    both: '0 0 calc(1px * max(1, 2)) color-mix(in srgb, rgb(0 0 0), $brand-300), $md',
    well: 'inset $sm',
  },
  gradients: { hero: 'linear-gradient($brand-300, $brand-600/50)', banner: '$hero' },
  textStyles: {
    body: { fontFamily: '$sans', fontSize: '$md', lineHeight: 1.5, letterSpacing: '$wide' },
    lead: '$body',
  },
  scales: { blur: { sm: '4px', md: 'calc($sm * 2)', lg: '$space$4' } },
  media: { tablet: '(min-width: 700px)' },
  modes: {
    contrast: { media: '(prefers-contrast: more)', borderWidths: { thick: 3 } },
    night: {
      extends: ['dark', 'contrast'],
      textStyles: { body: { fontWeight: '$medium' } },
      scales: { blur: { sm: '2px' } },
    },
  },
})
type Mine = typeof theme

export const child = extendTheme(theme, {
  radii: { soft: '$blur$sm' },
  textStyles: { body: { fontWeight: 500 } },
  scales: { blur: { xl: '$md' } },
  media: { print: '@media print' },
  modes: { dusk: { extends: 'night' } },
})

same<SizeToken<Mine>, '$sidebar' | '$icon' | '$4' | '$wide'>(true)
same<BorderWidthToken<Mine>, '$thick'>(true)
same<LetterSpacingToken<Mine>, '$wide'>(true)
same<EasingToken<Mine>, '$snappy' | '$enter'>(true)
same<OpacityToken<Mine>, '$disabled'>(true)
same<GradientToken<Mine>, '$gradients$hero' | '$gradients$banner'>(true)
same<TextStyleToken<Mine>, '$body' | '$lead'>(true)
same<typeof child.media.tablet, '@media (min-width: 700px)'>(true)
same<typeof child.media.print, '@media print'>(true)
same<keyof typeof child.scales.blur, 'sm' | 'md' | 'lg' | 'xl'>(true)
same<typeof child.textStyles.body.fontSize, string>(true)
same<typeof child.textStyles.body.fontWeight, string>(true)

export const wrong = defineTheme({
  sizes: {
    sidebar: '280px',
    // @ts-expect-error a misspelt alias; says `$sidebar`
    aside: '$sidebra',
    // @ts-expect-error an alias to itself; says `itself`
    loop: '$loop',
  },
  shadows: {
    // @ts-expect-error no such colour; says `$nope`
    glow: '0 0 12px $nope',
    // @ts-expect-error a lone token is a shadow; says `$primary is in colors`
    lone: '$primary',
  },
  gradients: {
    // @ts-expect-error no such colour; says `$nope`
    hero: 'linear-gradient($primary, $nope)',
  },
  easings: {
    // @ts-expect-error a number is no easing
    fast: 1,
  },
  textStyles: {
    body: {
      // @ts-expect-error a token of another scale; says `$bold is in fontWeights`
      fontSize: '$bold',
      // @ts-expect-error no such part; says `Unknown part color`
      color: 'red',
    },
    // @ts-expect-error no such style; says `$body`
    lead: '$bdy',
  },
  scales: {
    blur: {
      sm: '4px',
      // @ts-expect-error no such token; says `$blru$xs`
      md: 'calc($blru$xs * 2)',
    },
    // @ts-expect-error the derived colours have this prefix; says `--tone-*`
    tone: { a: '1px' },
    // @ts-expect-error radii have this prefix; says `--radius-*`
    radius: { a: '1px' },
  },
  media: {
    // @ts-expect-error CSS has no variables in a query; says `cannot hold a token`
    wide: '(min-width: $sizes$sidebar)',
  },
  modes: {
    dim: {
      // @ts-expect-error no such mode; says `dark`
      extends: 'drak',
      scales: {
        // @ts-expect-error a mode adds no token; says `Unknown token $xl`
        blur: { xl: '9px' },
      },
      textStyles: {
        // @ts-expect-error a mode adds no style; says `Unknown token $title`
        title: { fontSize: '$lg' },
      },
    },
  },
})

// @ts-expect-error a built-in scale; says `built-in`
defineTheme({ scales: { space: { a: '1px' } } })

// A declaration file may spell out a theme that has none of the optional scales.
type Optional = 'sizes' | 'borderWidths' | 'letterSpacings' | 'easings' | 'opacities' | 'gradients'
declare const published: Omit<Mine, Optional | 'textStyles' | 'scales' | 'media'>
export const anyTheme: Theme = published
export const extended = extendTheme(published, { sizes: { icon: '$6' } })
same<SizeToken<typeof extended>, '$icon'>(true)

declare const config: ThemeConfig
export const fromAnyConfig: Theme = extendTheme(anyTheme, config)
export const fromWideConfig: Theme = defineTheme(config)
