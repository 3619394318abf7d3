import { atLuminance, clip, contrast, luminance, parseColor, toHex, toOklch } from './color.js'
import type { Rgba } from './color.js'
import type { Values } from './scales.js'
import { assertTheme } from './theme-error.js'
import type { Scheme, Theme } from './theme.js'
import { resolveMode } from './token.js'
import {
  BOUNDS,
  FILL_RANGE,
  FILL_STEPS,
  LABEL_FLIP,
  NAMED_SHADES,
  SOFT,
  SOFT_BRIGHT,
  SOFT_DARK_CHROMA,
} from './tone.js'

/** A pair of colours that a theme's own choices put below WCAG AA. */
export interface ContrastProblem {
  readonly mode: string
  /** A token, or a derived colour such as `derived text`. */
  readonly foreground: string
  readonly background: string
  readonly ratio: number
  /** 4.5 for text, 3 for outlines. */
  readonly required: number
  /** The token to change. */
  readonly token: string
  /** The nearest colour for `token`, in its own hue, that passes. */
  readonly suggestion: string
  /** All of the above as one sentence. */
  readonly message: string
}

/** A colour, opaque as seen, and the token that chose it, if any did. */
interface Paint {
  readonly label: string
  readonly color: Rgba
}

/** Two colours that meet, as a function of the token that would have to change. */
interface Pair {
  readonly token: string
  readonly required: number
  readonly paints: (value: Rgba) => readonly [Paint, Paint]
}

const BACKGROUNDS = ['background', 'surface']
const FILLS = ['primary', 'secondary', 'neutral', 'success', 'warning', 'error', 'info']

/** Colours whose names say that they are no fill, whatever shades they have. */
const NO_FILL =
  /(?:^|-|_)(?:link|anchor|visited|divider|separator|border|outline|stroke|line|underline|ring|focus|text|foreground|fg|content|icon|label|placeholder|muted|background|bg|surface|overlay|backdrop|shadow|scrollbar)s?(?:$|-|_)/i

const isFill = (name: string, values: Values): boolean =>
  FILLS.includes(name) ||
  `colors.${name}-on` in values ||
  (NAMED_SHADES.some((shade) => `colors.${name}-${shade}` in values) &&
    !NO_FILL.test(name.replace(/(?<=[a-z])[A-Z]/g, '-$&')))

const grey = (value: number): Rgba => ({ r: value, g: value, b: value, alpha: 1 })
const greyOf = (y: number): Rgba => clip({ mode: 'lrgb', r: y, g: y, b: y })

function over(top: Rgba, bottom: Rgba, alpha = top.alpha): Rgba {
  const mix = (key: 'r' | 'g' | 'b'): number => top[key] * alpha + bottom[key] * (1 - alpha)
  return { r: mix('r'), g: mix('g'), b: mix('b'), alpha: 1 }
}

// These mirror the CSS in tone.ts.
const labelOf = (fill: Rgba): Rgba => grey(luminance(fill) < LABEL_FLIP ? 1 : 0)

function stepped(fill: Rgba, step: number): Rgba {
  const y = luminance(fill)
  const lighter = y < FILL_RANGE[0] || (y > LABEL_FLIP && y < FILL_RANGE[1])
  return over(grey(lighter ? 1 : 0), fill, step / 100)
}

function softOf(fill: Rgba, [light, dark, chroma]: readonly number[], scheme: Scheme): Rgba {
  const { l: own, c, h } = toOklch({ mode: 'rgb', ...fill })
  const ifBright = Math.max(0, own - SOFT_BRIGHT.from) * SOFT_BRIGHT.gain
  const [l, more] = scheme === 'dark' ? [dark!, SOFT_DARK_CHROMA] : [light!, ifBright]
  return clip({ mode: 'oklch', l, c: Math.min(c / 0.15, 1) * (chroma! + more), h })
}

function pairsOf(
  names: string[],
  colorOf: (name: string) => Rgba | undefined,
  scheme: Scheme,
): Pair[] {
  const pairs: Pair[] = []
  const canvas = grey(scheme === 'dark' ? 0x12 / 255 : 1)
  const page = over(colorOf('background') ?? canvas, canvas)
  const paint = (name: string, color: Rgba, under = page): Paint => ({
    label: `$${name}`,
    color: over(color, under),
  })
  const known = (list: string[]): Paint[] =>
    list.flatMap((name) => {
      const color = colorOf(name)
      return color ? [paint(name, color, name === 'background' ? canvas : page)] : []
    })
  const bound = (kind: keyof typeof BOUNDS): Rgba => greyOf(BOUNDS[kind][scheme === 'dark' ? 1 : 0])
  const asText = (token: string, backs: Paint[]): void => {
    for (const back of backs) {
      pairs.push({
        token,
        required: 4.5,
        paints: (value) => [paint(token, value, back.color), back],
      })
    }
  }
  const asBack = (token: string, front: Paint, required = 4.5): void => {
    const under = token === 'background' ? canvas : page
    pairs.push({ token, required, paints: (value) => [front, paint(token, value, under)] })
  }
  const derivedText = { label: 'derived text', color: bound('text') }

  const backgrounds = known(BACKGROUNDS)
  // Where `muted` is a fill, as shadcn has it, components take quiet text from its `text` shade.
  for (const token of ['text', colorOf('muted-text') ? 'muted-text' : 'muted'])
    asText(token, backgrounds)
  for (const token of BACKGROUNDS) {
    asBack(token, derivedText)
    asBack(token, { label: 'derived outlines', color: bound('edge') }, 3)
  }

  for (const name of names) {
    const fill = colorOf(name)
    const [hover, on, soft, text] = NAMED_SHADES.map((shade) => colorOf(`${name}-${shade}`))
    if (!fill) continue
    const states = Object.entries(FILL_STEPS)
      .filter(([state]) => !hover || state !== 'hover')
      .map(([state, step]) => ({ label: `$${name} (${state})`, color: stepped(fill, step) }))
    if (on) asText(`${name}-on`, [...known([name, `${name}-hover`]), ...states])
    else if (hover)
      asBack(`${name}-hover`, { label: `the label of $${name}`, color: labelOf(fill) })
    for (const { label, color } of on || fill.alpha === 1 || !FILLS.includes(name)
      ? []
      : backgrounds) {
      const paints = (value: Rgba): [Paint, Paint] => [
        { label: `the label of $${name}`, color: labelOf(value) },
        { label: `translucent $${name} over ${label}`, color: over(value, color) },
      ]
      pairs.push({ token: name, required: 4.5, paints })
    }
    const tints = Object.entries(SOFT)
      .filter(([state]) => !soft || state !== 'soft')
      .map(([state, tint]) => ({ label: `$${name} (${state})`, color: softOf(fill, tint, scheme) }))
    if (text) asText(`${name}-text`, [...backgrounds, ...known([`${name}-soft`]), ...tints])
    else if (soft) asBack(`${name}-soft`, derivedText)
  }
  return pairs
}

function ratioOf(pair: Pair, value: Rgba): number {
  const [front, back] = pair.paints(value)
  return contrast(luminance(front.color), luminance(back.color))
}

const STEPS = 256

/** The opaque colour of the same hue, closest in lightness, that passes every one of `pairs`. */
function nearestPassing(value: Rgba, pairs: Pair[]): string | undefined {
  const { c, h } = toOklch({ mode: 'rgb', ...value })
  const passes = (color: Rgba): boolean =>
    pairs.every((pair) => ratioOf(pair, color) >= pair.required)
  const start = Math.cbrt(luminance(value))
  const lightnesses = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS)
  lightnesses.sort((a, b) => Math.abs(a - start) - Math.abs(b - start))
  if (passes({ ...value, alpha: 1 })) return toHex(value)
  // A grey of the same luminance is a cheap first test; the verdict is on the rounded colour.
  for (const lightness of lightnesses.filter((each) => passes(greyOf(each ** 3)))) {
    const hex = toHex(atLuminance(lightness ** 3, c, h))
    if (passes(clip(parseColor(hex)!))) return hex
  }
  return undefined
}

/**
 * The pairs of colours that a theme's own choices put below WCAG AA, in each of its modes. A value
 * that only a browser can work out, such as `var(--x)` or `currentColor`, is passed over.
 */
export function checkContrast(theme: Theme): ContrastProblem[] {
  assertTheme(theme)
  return Object.entries(theme.modes).flatMap(([mode, { scheme }]) => {
    const values = resolveMode(theme.source, mode)
    const colorOf = (name: string): Rgba | undefined => {
      const color = parseColor(values[`colors.${name}`], scheme)
      return color && clip(color)
    }
    const names = Object.keys(theme.colors).filter((name) => isFill(name, values))
    const pairs = pairsOf(names, colorOf, scheme)
    return pairs.flatMap((pair) => {
      const value = colorOf(pair.token)
      if (!value || ratioOf(pair, value) >= pair.required) return []
      const [{ label: foreground }, { label: background }] = pair.paints(value)
      const ratio = Math.floor(ratioOf(pair, value) * 100) / 100
      const { required } = pair
      const token = `$${pair.token}`
      const related = pairs.filter((other) => other.token === pair.token)
      const suggestion = nearestPassing(value, related) ?? nearestPassing(value, [pair])!
      const message = `${mode}: ${foreground} on ${background} is ${ratio}:1, below ${required}:1. Set ${token} to ${suggestion}.`
      return [{ mode, foreground, background, ratio, required, token, suggestion, message }]
    })
  })
}
