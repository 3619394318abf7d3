/**
 * The colours that a component derives from its one colour, as CSS. WCAG luminance is the `y` of the
 * `xyz` space, so relative colour syntax can bound it exactly, in the browser, for any input.
 * A browser parses these anew for each kind of element, so every term in them costs time.
 */

/** Above this luminance black is the better label, and below it white: both reach 4.58:1. */
export const LABEL_FLIP = 0.179

/** Hover and pressed move a fill away from its label, but back from these two extremes. */
export const FILL_RANGE = [0.05, 0.4] as const

/** How much black or white is mixed into a hovered and a pressed fill, in per cent. */
export const FILL_STEPS = { hover: 15, pressed: 23 } as const

/** The highest luminance in light mode, and the lowest in dark mode. */
export const BOUNDS = { text: [0.1, 0.46], edge: [0.235, 0.18] } as const

/** OKLCH lightness of the soft fills, light and dark, and the most chroma that they take. */
export const SOFT = {
  soft: [0.948, 0.3, 0.03],
  'soft-hover': [0.916, 0.34, 0.045],
  'soft-pressed': [0.885, 0.378, 0.06],
} as const

/** Dark tints need this much more chroma to show their hue. */
export const SOFT_DARK_CHROMA = 0.02

/**
 * A light tint of a bright colour takes more chroma, by `gain` for each unit of lightness past
 * `from`. With that of the rest, yellow would turn beige.
 */
export const SOFT_BRIGHT = { from: 0.72, gain: 0.3 } as const

/** The `x` and `z` of white, whose `y` is 1. */
const WHITE = { x: 0.9505, z: 1.089 }

/** A colour as an sRGB screen shows it, opaque. */
export const clipped = (color: string): string =>
  `color(from ${color} srgb clamp(0,r,1) clamp(0,g,1) clamp(0,b,1)/1)`

/** White where `test` is positive, else black. The inner colour only carries the answer. */
const whiteIf = (color: string, test: string): string =>
  `oklch(from color(from ${color} xyz 0 clamp(0,${test}*1e9,1) 0) min(l*2,1) 0 0)`

/** A colour mixed with just enough black to bring its luminance down to `most`. */
function darkened(color: string, most: number): string {
  const mixed = (axis: string): string => `calc(${axis}*${most}/max(y,${most}))`
  return `color(from ${color} xyz ${mixed('x')} min(y,${most}) ${mixed('z')})`
}

/** A colour mixed with just enough white to bring its luminance up to `least`. */
function lightened(color: string, least: number): string {
  const mixed = (axis: 'x' | 'z'): string =>
    `calc(${WHITE[axis]} - (${WHITE[axis]} - ${axis})*(1 - ${least})/(1 - min(y,${least})))`
  return `color(from ${color} xyz ${mixed('x')} max(y,${least}) ${mixed('z')})`
}

/** Each derived colour of `color`, by name. A sheet can give a variable as `shown`, to be shorter. */
export function toneOf(color: string, shown = clipped(color)): Record<string, string> {
  const [low, high] = FILL_RANGE
  const away = whiteIf(shown, `(${low} - y)*(${LABEL_FLIP} - y)*(${high} - y)`)
  const bounded = ([most, least]: readonly [number, number], lightness: string): string => {
    const raised = clipped(`oklch(from ${color} max(l,${lightness}) c h)`)
    return `light-dark(${darkened(shown, most)},${lightened(raised, least)})`
  }
  const tone: Record<string, string> = {
    on: whiteIf(shown, `(${LABEL_FLIP} - y)`),
    text: bounded(BOUNDS.text, '.79,1.1 - l'),
    edge: bounded(BOUNDS.edge, '.56'),
  }
  for (const [name, step] of Object.entries(FILL_STEPS)) {
    tone[name] = `color-mix(in srgb,${shown},${away} ${step}%)`
  }
  for (const [name, [light, dark, chroma]] of Object.entries(SOFT)) {
    const tint = (from: string, l: number, more: number | string): string =>
      `oklch(from ${from} ${l} calc(min(c/.15,1)*(${chroma} + ${more})) h/1)`
    // Outside sRGB any hue can be bright, and most hues darken as they gain chroma.
    const inLight = tint(shown, light, `max(0,l - ${SOFT_BRIGHT.from})*${SOFT_BRIGHT.gain}`)
    tone[name] = `light-dark(${inLight},${tint(color, dark, SOFT_DARK_CHROMA)})`
  }
  return tone
}

/** The shades with which a designer overrules a derived colour: `primary: { default, on }`. */
export const NAMED_SHADES: readonly string[] = ['hover', 'on', 'soft', 'text']
