import { list } from 'postcss'
import { isQuery } from '../../tokens/guard.js'
import { bareQuery } from '../../tokens/lay-over.js'
import type { ScaleName } from '../../tokens/scales.js'
import { TEXT_PARTS } from '../../tokens/text-styles.js'
import { dig, isData, textOf } from '../model.js'
import { splitPart } from '../place.js'
import { replaceCalls } from './calls.js'
import { plainColors, toColor } from './color.js'
import { amountText, calculate, round, type Amount } from './math.js'

// Each scale's values as CSS. A function gives nothing for a value that is not of its kind.

/** A scale of single values, or `media`. */
export type FormatName = ScaleName | 'media'

type Format = (value: unknown) => string | undefined

function amountOf(value: unknown): Amount | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? { value, unit: '' } : undefined
  if (typeof value === 'string') return calculate(value)
  const number = dig(value, 'value')
  const unit = textOf(dig(value, 'unit'))?.toLowerCase() ?? ''
  if (typeof number !== 'number' && typeof number !== 'string') return undefined
  return calculate(`${number}${unit === 'percent' ? '%' : unit === 'pixels' ? 'px' : unit}`)
}

const LENGTH_UNIT =
  /^(?:px|r?(?:em|ex|ch|lh|cap|ic)|%|(?:[sld]?v|cq)(?:[whib]|min|max)|pt|pc|in|[cm]m)$/

const OTHER_UNIT = /^(?:dp|sp|m?s|deg|g?rad|turn|fr|x|dp(?:i|px|cm)|k?hz|q)$/

/** Whether a value has a number with a unit that CSS does not have, or a gap before its unit. */
export function hasFalseUnit(value: unknown): boolean {
  const unit = textOf(dig(value, 'unit'))
    ?.replace(/^percent$/i, '%')
    .replace(/^pixels$|^auto$/i, 'px')
  const text = unit ? `1${unit}` : (textOf(value) ?? '')
  if (/^\s*-?[\d.]+\s+(?!auto\b)[a-z]+\s*$/i.test(text)) return true
  return [...text.toLowerCase().matchAll(/(?<![\w#.]|\w-)\d*\.?\d+([a-z]+)(?![\w-])/g)].some(
    ([, each]) => !LENGTH_UNIT.test(each!) && !OTHER_UNIT.test(each!),
  )
}

const length: Format = (value) => {
  const amount = amountOf(value)
  if (amount) {
    const unit = /^(?:|dp|sp)$/.test(amount.unit) ? 'px' : amount.unit
    return LENGTH_UNIT.test(unit) ? amountText({ ...amount, unit }) : undefined
  }
  const text = textOf(value)?.trim() ?? ''
  if (/^(?:calc|clamp|min|max|env)\(.*\)$/s.test(text)) return hasFalseUnit(text) ? undefined : text
  // Arithmetic on a mix of units is left to the browser.
  const isSum = /\s[-+*/]\s/.test(text) && calculate(text.replace(/(?<=\d)[a-z%]+/gi, ''))
  return isSum && !hasFalseUnit(text) ? `calc(${text})` : undefined
}

const SIDES = [
  ['top', 'right', 'bottom', 'left'],
  ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'],
]

/** One length, or one for each side or corner. */
const lengths: Format = (value) => {
  const one = length(value)
  if (one) return one
  if (typeof value !== 'string') {
    const sides = SIDES.map((names) => names.map((name) => length(dig(value, name))))
    const four = sides.find((each) => each.every(Boolean))
    return four && (new Set(four).size === 1 ? four[0] : four.join(' '))
  }
  const parts = list.space(value.replace(/\s+([*^])\s+/g, '$1'))
  const each = parts.map((part) => (part === '/' ? part : length(part)))
  return parts.length > 1 && each.every(Boolean) ? each.join(' ') : undefined
}

const WEIGHTS = [
  /^(?:thin|hairline)$/,
  /^(?:extra|ultra)light$/,
  /^light$/,
  /^(?:normal|regular|book|roman|)$/,
  /^medium$/,
  /^(?:semi|demi)bold$/,
  /^bold$/,
  /^(?:extra|ultra)bold$/,
  /^(?:black|heavy)$/,
]

const fontWeight: Format = (value) => {
  const amount = amountOf(value)
  if (amount)
    return !amount.unit && amount.value >= 1 && amount.value <= 1000
      ? amountText(amount)
      : undefined
  if (typeof value !== 'string' || !value.trim()) return undefined
  const name = value.toLowerCase().replace(/italic|oblique|[\s_-]/g, '')
  if (/^[1-9]00$/.test(name)) return name
  const index = WEIGHTS.findIndex((pattern) => pattern.test(name))
  return /^(?:extra|ultra)black$/.test(name) ? '950' : index < 0 ? undefined : `${index + 1}00`
}

/** No text is set at more than this many times its size, so a larger number is in pixels. */
const LOOSEST = 4

const lineHeight: Format = (value) => {
  if (/^(?:auto|normal)$/i.test(textOf(dig(value, 'unit') ?? value) ?? '')) return 'normal'
  const amount = amountOf(value)
  if (amount?.unit === '%') return `${round(amount.value / 100)}`
  return amount?.unit === '' && amount.value <= LOOSEST ? amountText(amount) : length(value)
}

/** Design tools give a share of the font size in per cent, where CSS has `em`. */
const letterSpacing: Format = (value) => {
  const amount = amountOf(value)
  if (amount?.unit === '%') return amountText({ value: amount.value / 100, unit: 'em' })
  return value === 'normal' ? value : length(value)
}

/** A breakpoint is the least width at which it applies. */
const media: Format = (value) => {
  const width = length(value)
  if (width) return width.endsWith('%') ? undefined : `(min-width: ${width})`
  const query = bareQuery(textOf(value) ?? '')
  // One `@custom-media` may name another, which only a build step can follow.
  const isWhole = /^(?:\(|(?:not|only|all|screen|print)\b)/.test(query) && !/\(\s*--/.test(query)
  return isWhole && isQuery(query) ? query : undefined
}

function family(name: string): string {
  if (/^-?[a-z][\w-]*$/i.test(name) || /^(["'])[^"'\\]*\1$/.test(name)) return name
  return `"${name.replace(/["\\]/g, '\\$&')}"`
}

const fontFamily: Format = (value) => {
  const given: unknown[] = Array.isArray(value) ? value : [value]
  if (!given.every((each) => typeof each === 'string')) return undefined
  const names = given.flatMap((each) => list.comma(each)).filter(Boolean)
  const isName = (name: string): boolean =>
    /\p{L}/u.test(name) && !/^\.?\d[\w.%]*$|^[^"'\s]*\(/.test(name)
  return names.length > 0 && names.every(isName) ? names.map(family).join(', ') : undefined
}

function shadowLayer(layer: unknown): string | undefined {
  if (typeof layer === 'string') {
    const isShadow = /^(?:none$|(?:\S+\s+){0,2}-?[\d.]+[a-z]*\s+-?[\d.])/
    // Any length may be a sum, and any colour a function.
    const outline = replaceCalls(layer.trim(), /[\w-]+\(/g, (_, call) =>
      /^(?:calc|min|max|clamp)\(/.test(call) ? '0' : 'color',
    )
    return isShadow.test(outline) && layer.length < 2000 && !hasFalseUnit(layer)
      ? plainColors(layer.trim())
      : undefined
  }
  if (!isData(layer)) return undefined
  const parts = [
    length(layer.offsetX ?? layer.x ?? dig(layer.offset, 'x') ?? 0),
    length(layer.offsetY ?? layer.y ?? dig(layer.offset, 'y') ?? 0),
    length((layer.blur ?? layer.radius) || 0),
    length(layer.spread || 0),
    toColor(layer.color),
  ]
  const isInset =
    layer.inset === true ||
    layer.inset === 'true' ||
    /inner/i.test(textOf(layer.type ?? layer.shadowType) ?? '')
  return parts.every(Boolean) ? `${isInset ? 'inset ' : ''}${parts.join(' ')}` : undefined
}

const shadow: Format = (value) => {
  const layers = (Array.isArray(value) ? value : [value]).map(shadowLayer)
  return layers.every(Boolean) ? layers.join(', ') || 'none' : undefined
}

const duration: Format = (value) => {
  const amount = amountOf(value)
  return amount && /^(?:m?s)?$/.test(amount.unit)
    ? amountText({ ...amount, unit: amount.unit || 'ms' })
    : undefined
}

const zIndex: Format = (value) => {
  const amount = amountOf(value)
  return amount?.unit === '' && Number.isInteger(amount.value) ? amountText(amount) : undefined
}

const easing: Format = (value) => {
  if (typeof value === 'string') {
    const isEasing =
      /^(?:(?:cubic-bezier|steps|linear)\(.*\)|linear|ease(?:-in)?(?:-out)?|step-(?:start|end))$/s
    if (isEasing.test(value.trim())) return value.trim()
  }
  const given = typeof value === 'string' ? value.replace(/^\[|\]$/g, '').split(',') : value
  const points = Array.isArray(given) ? given.map(amountOf) : []
  const isCurve = points.length === 4 && points.every((point) => point?.unit === '')
  return isCurve
    ? `cubic-bezier(${points.map((point) => amountText(point!)).join(', ')})`
    : undefined
}

/** Design tools count an opacity from 0 to 100, with or without the `%`. */
const opacity: Format = (value) => {
  const amount = amountOf(value)
  if (!amount || !/^%?$/.test(amount.unit) || amount.value < 0 || amount.value > 100)
    return undefined
  return `${amount.unit || amount.value > 1 ? round(amount.value / 100) : amount.value}`
}

function colorStop(stop: unknown): string | undefined {
  const paint = toColor(dig(stop, 'color'))
  const at = amountOf(dig(stop, 'position'))
  if (!paint || !at) return paint
  return `${paint} ${at.unit ? amountText(at) : `${round(Math.min(Math.max(at.value, 0), 1) * 100)}%`}`
}

/** DTCG has only the stops, so its gradients take CSS's own direction, downwards. */
const gradient: Format = (value) => {
  if (typeof value === 'string') {
    const isGradient = /^(?:repeating-)?(?:linear|radial|conic)-gradient\(|^none$/.test(
      value.trim(),
    )
    return isGradient ? plainColors(value.trim().replace(/\s+/g, ' ')) : undefined
  }
  const stops = Array.isArray(value) ? value.flat().map(colorStop) : []
  return stops.length > 0 && stops.every(Boolean)
    ? `linear-gradient(${stops.join(', ')})`
    : undefined
}

/** Some tools leave out the `#`. */
const color: Format = (value) =>
  toColor(typeof value === 'string' && /^[\da-f]{6}$/i.test(value) ? `#${value}` : value)

/** For each scale, what its values are called and how one is written as CSS. */
export const FORMATS: Record<FormatName, readonly [noun: string, format: Format]> = {
  colors: ['colour', color],
  space: ['length', lengths],
  radii: ['length', lengths],
  fonts: ['font family', fontFamily],
  fontSizes: ['length', length],
  fontWeights: ['font weight', fontWeight],
  lineHeights: ['line height', lineHeight],
  shadows: ['shadow', shadow],
  durations: ['duration', duration],
  sizes: ['length', length],
  borderWidths: ['length', lengths],
  letterSpacings: ['length', letterSpacing],
  easings: ['timing function', easing],
  opacities: ['number from 0 to 1', opacity],
  gradients: ['gradient', gradient],
  zIndices: ['whole number', zIndex],
  media: ['width or media query', media],
}

/** The format of a theme's token. One of the theme's own scales has none. */
export function formatOf(scale: string, name: string): FormatName | undefined {
  if (Object.hasOwn(FORMATS, scale)) return scale as FormatName
  const part = scale === 'textStyles' ? splitPart(name)?.[1] : undefined
  return part && TEXT_PARTS[part]
}
