import { baseScales, type BaseTheme } from './base.js'
import { PREFIXES, splitId, type Values } from './scales.js'
import { SHADES, type ColorScale } from './shades.js'
import { stockPalette } from './stock-palette.js'
import type { Extended } from './types/extended.js'

type StockColors = Record<keyof typeof stockPalette, ColorScale> & Record<'white' | 'black', string>

const LIGHT = {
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
}

const DARK = {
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
}

type Flat = Readonly<Record<string, string | number>>

function valuesOf(scales: Readonly<Record<string, Flat>>): Values {
  const values: Record<string, string> = {}
  for (const scale in scales) {
    for (const name in scales[scale]) values[`${scale}.${name}`] = `${scales[scale][name]}`
  }
  return values
}

/**
 * What `defineTheme` would give for these colours, as a test holds it to. Written directly, so that
 * an app which only mounts this theme ships nothing that checks or merges a config.
 */
function build(): unknown {
  const written: Record<string, string> = { ...LIGHT }
  const palette: Record<string, Record<string, string>> = {}
  for (const name in LIGHT) palette[name] = {}
  for (const [name, digits] of Object.entries(stockPalette)) {
    const [first, ...hexes] = digits.match(/.{6}/g)!.map((hex) => `#${hex}`)
    palette[name] = { default: (written[name] = first!) }
    for (const [index, shade] of SHADES.entries()) {
      palette[name][shade] = written[`${name}-${shade}`] = hexes[index]!
    }
  }

  const values = valuesOf({ colors: written, ...baseScales })
  const views: Record<string, Record<string, string>> = { scales: {}, media: {} }
  for (const scale in PREFIXES) views[scale] = {}
  for (const [id, value] of Object.entries(values)) {
    const [scale, name] = splitId(id)
    // A role is one step from its value.
    views[scale]![name] = value[0] === '$' ? written[value.slice(1)]! : value
  }
  for (const [name, shades] of Object.entries(palette)) {
    shades.default = views.colors![name]!
    Object.defineProperty(shades, 'toString', { value: () => shades.default, writable: true })
  }
  return {
    ...views,
    palette,
    modes: { light: { scheme: 'light' }, dark: { scheme: 'dark' } },
    source: { values, modes: { dark: { scheme: 'dark', values: valuesOf({ colors: DARK }) } } },
  }
}

/** The base roles, a stock palette of 20 scales, `white` and `black`, in light and dark. */
export const defaultTheme = /* @__PURE__ */ build() as Extended<BaseTheme, { colors: StockColors }>
