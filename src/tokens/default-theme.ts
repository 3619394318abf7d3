import { withBaseScales, type BaseTheme } from './base.js'
import type { Extended } from './types/extended.js'
import { SHADES, type ColorScale } from './shades.js'
import { stockPalette } from './stock-palette.js'

type StockColors = Record<keyof typeof stockPalette, ColorScale> & Record<'white' | 'black', string>

function unpack(digits: string): Record<string, string> {
  const hexes = digits.match(/.{6}/g)!.map((hex) => `#${hex}`)
  return Object.fromEntries(['default', ...SHADES].map((shade, index) => [shade, hexes[index]!]))
}

function build(): unknown {
  const scales = Object.entries(stockPalette).map(([name, digits]) => [name, unpack(digits)])
  return withBaseScales({
    colors: {
      background: '$white',
      surface: '$gray-50',
      text: '$gray-950',
      muted: '$gray-700',
      border: '$gray-200',
      primary: '$indigo-600',
      secondary: '$purple-600',
      neutral: '$gray-800',
      success: '$green-600',
      warning: '$amber-400',
      error: '$red-600',
      info: '$blue-600',
      white: '#ffffff',
      black: '#000000',
      ...Object.fromEntries(scales),
    },
    modes: {
      dark: {
        colors: {
          background: '#0f1013',
          surface: '$gray-950',
          text: '$gray-50',
          muted: '$gray-400',
          border: '$gray-900',
          primary: '$indigo-400',
          secondary: '$purple-400',
          neutral: '$gray-200',
          success: '$green-400',
          error: '$red-400',
          info: '$blue-400',
        },
      },
    },
  })
}

/** The base roles, a stock palette of 20 scales, `white` and `black`, in light and dark. */
// Built unchecked, so that an app which uses it ships no validator; a test checks it instead.
export const defaultTheme = /* @__PURE__ */ build() as Extended<BaseTheme, { colors: StockColors }>
