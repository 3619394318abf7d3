// The one file that a Stitches project changes.
import { createStitches, defaultThemeMap } from 'huetype/stitches'
import type * as Stitches from 'huetype/stitches'

const gray = { gray1: '#fcfcfc', gray12: '#202020' }
const grayDark = { gray1: '#111', gray12: '#eee', gray13: '#fff' }

export const stitches = createStitches({
  prefix: 'acme',
  theme: {
    colors: { ...gray, blue9: '#0090ff', red9: 'crimson', primary: '$blue9' },
    space: { 1: '5px', 2: '10px', gutter: '$2' },
    sizes: { 1: '50px', aside: '$space$gutter' },
    radii: { pill: '999px' },
    fonts: { mono: '"Liberation Mono", monospace' },
    fontSizes: { 1: '12px', 2: '18px' },
    shadows: { ring: '0 0 0 2px $colors$blue9', both: '$ring, 0 1px red' },
    borderStyles: { loose: 'dashed' },
    transitions: { fast: '100ms', all: 'all $fast' },
    zIndices: { top: 9 },
    fades: { half: 0.5 },
  },
  media: { sm: '(max-width: 500px)', bp1: '(min-width: 520px)', bp2: '(width >= 900px)' },
  themeMap: { ...defaultThemeMap, opacity: 'fades' },
  utils: {
    p: (value: Stitches.PropertyValue<'padding'>) => ({ padding: value }),
    px: (value: Stitches.ScaleValue<'space'> | number) => ({
      paddingLeft: value,
      paddingRight: value,
    }),
    size: (value: Stitches.PropertyValue<'width' | 'height'>) => ({ width: value, height: value }),
    ai: (value: Stitches.PropertyValue<'alignItems'>) => ({ alignItems: value }),
    userSelect: (value: Stitches.PropertyValue<'userSelect'>) => ({
      WebkitUserSelect: value,
      userSelect: value,
    }),
    gradient: (value: string) => ({ backgroundImage: `linear-gradient(${value})` }),
    pair: ([top, left]: Stitches.PropertyValue<'margin'>[]) => ({
      marginTop: top,
      marginLeft: left,
    }),
    stack: (axis: 'x' | 'y') => ({ flexDirection: axis === 'x' ? 'row' : 'column' }),
    ring: (_: true) => ({ '&:focus': { outline: '2px solid $blue9', p: '$1' } }),
    wide: (styles: Stitches.CSS) => ({ '@bp2': styles }),
  },
})

export const { styled, css, globalCss, keyframes, createTheme, getCssText, theme, config, reset } =
  stitches

export type CSS = Stitches.CSS<typeof config>
export type { ComponentProps, VariantProps } from 'huetype/stitches'

export const dark = createTheme('dark', { colors: { ...grayDark, primary: '$red9' } })
