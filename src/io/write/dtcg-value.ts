import { converter, formatHex, type Mode } from 'culori'
import { list } from 'postcss'
import { parseColor } from '../../tokens/color.js'
import type { Scheme } from '../../tokens/index.js'
import { FORMATS, type FormatName } from '../value/format.js'
import { calculate, fractionOf, round } from '../value/math.js'

// CSS values as DTCG 2025.10 has them. A function gives nothing for one that DTCG cannot hold.

const SPACES: Partial<Record<Mode, readonly [space: string, channels: string]>> = {
  rgb: ['srgb', 'rgb'],
  lrgb: ['srgb-linear', 'rgb'],
  p3: ['display-p3', 'rgb'],
  a98: ['a98-rgb', 'rgb'],
  prophoto: ['prophoto-rgb', 'rgb'],
  rec2020: ['rec2020', 'rgb'],
  lab: ['lab', 'lab'],
  lch: ['lch', 'lch'],
  oklab: ['oklab', 'lab'],
  oklch: ['oklch', 'lch'],
  xyz50: ['xyz-d50', 'xyz'],
  xyz65: ['xyz-d65', 'xyz'],
}

function color(css: string, scheme: Scheme): unknown {
  const parsed = parseColor(css, scheme)
  if (!parsed) return undefined
  const own = SPACES[parsed.mode] ? parsed : converter('rgb')(parsed)
  const isOver = 'r' in own && [own.r, own.g, own.b].some((each) => each < -1e-6 || each > 1 + 1e-6)
  // DTCG's RGB components end at 0 and 1.
  const held = isOver ? converter('oklab')(own) : own
  const [colorSpace, channels] = SPACES[held.mode]!
  const values: Record<string, unknown> = { ...held }
  const components = Array.from(channels, (channel) => {
    const value = round(Number(values[channel] ?? 0), 6)
    return channel === 'h' ? round(((value % 360) + 360) % 360, 6) : value
  })
  const { alpha = 1 } = held
  return { colorSpace, components, ...(alpha < 1 && { alpha: round(alpha) }), hex: formatHex(held) }
}

function measure(css: string, units: readonly string[]): unknown {
  const amount = calculate(css)
  const unit = amount?.unit === '' && amount.value === 0 ? units[0] : amount?.unit
  return amount && units.includes(unit!) ? { value: round(amount.value, 6), unit } : undefined
}

const dimension = (css: string): unknown => measure(css, ['px', 'rem'])

function number(css: string): number | undefined {
  const amount = calculate(css)
  return amount?.unit === '' ? amount.value : undefined
}

function shadow(css: string, scheme: Scheme): unknown {
  const layers = list.comma(css).map((layer) => {
    const parts = list.space(layer)
    const lengths = parts.map(dimension).filter(Boolean)
    const [paint, more] = parts.filter((part) => part !== 'inset' && !dimension(part))
    const [offsetX, offsetY, blur = dimension('0'), spread = dimension('0')] = lengths
    const value = paint && !more && offsetY && lengths.length < 5 && color(paint, scheme)
    const inset = parts.includes('inset') && { inset: true }
    return value && { color: value, offsetX, offsetY, blur, spread, ...inset }
  })
  return layers.every(Boolean) ? layers : undefined
}

const families = (css: string): unknown =>
  css.includes('(')
    ? undefined
    : list.comma(css).map((name) => name.replace(/^(["'])(.*)\1$/, '$2'))

/** CSS's own curves, as CSS Easing defines them. */
const CURVES = new Map([
  ['linear', [0, 0, 1, 1]],
  ['ease', [0.25, 0.1, 0.25, 1]],
  ['ease-in', [0.42, 0, 1, 1]],
  ['ease-out', [0, 0, 0.58, 1]],
  ['ease-in-out', [0.42, 0, 0.58, 1]],
])

function curve(css: string): unknown {
  const points = /^cubic-bezier\((.*)\)$/.exec(css)?.[1]!.split(',').map(number)
  return points?.length === 4 && !points.includes(undefined) ? points : CURVES.get(css)
}

/** DTCG has a gradient's stops, and neither its kind nor its direction. */
function gradient(css: string, scheme: Scheme): unknown {
  const items = list.comma(/^linear-gradient\((.*)\)$/s.exec(css)?.[1] ?? '')
  const given = /^(?:to |in |-?[\d.]+(?:deg|turn|g?rad)\b)/.test(items[0] ?? '')
    ? items.slice(1)
    : items
  const stops = given.map((stop, index) => {
    const [paint = '', at, more] = list.space(stop)
    const share =
      at === undefined ? index / (given.length - 1) : /%$|^0$/.test(at) && fractionOf(at)
    const value = !more && color(paint, scheme)
    const isInside = typeof share === 'number' && share >= 0 && share <= 1
    return value && isInside && { color: value, position: round(share) }
  })
  return stops.length > 1 && stops.every(Boolean) ? stops : undefined
}

const breakpoint = (query: string): unknown =>
  dimension(/^\(min-width:([^()]+)\)$/.exec(query)?.[1] ?? '')

const WRITERS: Record<FormatName, readonly [string, (css: string, scheme: Scheme) => unknown]> = {
  colors: ['color', color],
  space: ['dimension', dimension],
  radii: ['dimension', dimension],
  fonts: ['fontFamily', families],
  fontSizes: ['dimension', dimension],
  fontWeights: ['fontWeight', (css) => number(FORMATS.fontWeights[1](css) ?? '')],
  lineHeights: ['number', number],
  shadows: ['shadow', shadow],
  durations: ['duration', (css) => measure(css, ['ms', 's'])],
  zIndices: ['number', number],
  sizes: ['dimension', dimension],
  borderWidths: ['dimension', dimension],
  letterSpacings: ['dimension', dimension],
  opacities: ['number', fractionOf],
  easings: ['cubicBezier', curve],
  gradients: ['gradient', gradient],
  media: ['dimension', breakpoint],
}

/** A value, with its aliases followed, as a DTCG token. */
export function toDtcg(
  scale: FormatName,
  css: string,
  scheme: Scheme,
): { $type: string; $value: unknown } | undefined {
  const [$type, write] = WRITERS[scale]
  const $value = write(css, scheme)
  if ($value !== undefined) return FORMATS[scale][1]($value) ? { $type, $value } : undefined
  const length = scale === 'lineHeights' ? dimension(css) : undefined
  return length ? { $type: 'dimension', $value: length } : undefined
}

/** The formats that a value of one of a theme's own scales may turn out to have. */
export const OWN_FORMATS: readonly FormatName[] = [
  'zIndices',
  'lineHeights',
  'space',
  'durations',
  'colors',
  'easings',
  'shadows',
]
