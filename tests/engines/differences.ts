// Compares one engine's snapshot with another's.
import { rgb } from 'culori'

const COLOR = /\b(?:rgba?|color|oklch|oklab|lab|lch)\([^()]*\)/g
const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g

/** Engines round a colour's channels and a length's last digits in their own ways. */
const ROUNDING = 0.02

/** Chromium prints six significant digits. */
const rounding = (value) => Math.max(ROUNDING, Math.abs(value) * 1e-5)

/** Each engine rounds a font's ascent, descent and advances, and that adds up over many lines. */
const fontMetrics = (pixels) => 2 + 0.03 * Math.abs(pixels)

function inSrgb(text) {
  const { r, g, b, alpha = 1 } = rgb(text)
  const channels = alpha === 0 ? [0, 0, 0] : [r, g, b]
  return `srgb(${[...channels, alpha].map((each = 0) => Math.min(1, Math.max(0, each))).join(' ')})`
}

function isSameValue(...values) {
  const [a, b] = values.map((value) => value.replace(COLOR, inSrgb))
  if (a.replace(NUMBER, '0') !== b.replace(NUMBER, '0')) return false
  const others = b.match(NUMBER)
  return (a.match(NUMBER) ?? []).every((each, at) => Math.abs(each - others[at]) <= rounding(each))
}

/** One line for each value of `found` that is not that of `expected`. */
export function differences(expected, found) {
  const stray = expected.findIndex(({ name }, index) => name !== found[index]?.name)
  if (stray >= 0) return [`${found[stray]?.name} stands in place of ${expected[stray].name}`]
  if (found.length > expected.length) return [`${found[expected.length].name} is extra`]
  return expected.flatMap(({ name, styles, box }, index) => {
    const other = found[index]
    return [
      ...Object.keys(styles)
        .filter((key) => !isSameValue(styles[key], other.styles[key]))
        .map((key) => `${name}: ${key} is ${other.styles[key]}, not ${styles[key]}`),
      ...Object.keys(box)
        .filter((key) => Math.abs(box[key] - other.box[key]) > fontMetrics(box[key]))
        .map(
          (key) => `${name}: ${key} is ${other.box[key].toFixed(1)}, not ${box[key].toFixed(1)}`,
        ),
    ]
  })
}
