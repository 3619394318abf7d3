/**
 * The colours that a component derives from its one colour, as CSS. WCAG luminance is linear in
 * `srgb-linear`, so relative colour syntax can bound it exactly, in the browser, for any input.
 */

/** Above this luminance black is the better label, and below it white: both reach 4.58:1. */
export const LABEL_FLIP = 0.179

/** Hover and pressed move a fill away from its label, but back from these two extremes. */
export const FILL_RANGE = [0.05, 0.4] as const

/** How much black or white is mixed into a hovered and a pressed fill, in per cent. */
export const FILL_STEPS = { hover: 15, pressed: 27 } as const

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

const Y = '(.2126*r + .7152*g + .0722*b)'

const channels = (from: string, each: (channel: string) => string): string =>
  `color(from ${from} srgb-linear ${['r', 'g', 'b'].map(each).join(' ')}/1)`

const clipped = (color: string): string => channels(color, (x) => `clamp(0,${x},1)`)

/** White where `test` is positive, else black. */
const whiteIf = (color: string, test: string): string =>
  channels(clipped(color), () => `clamp(0,${test}*1e12,1)`)

const bounded = (color: string, [most, least]: readonly number[], lightness: string): string =>
  `light-dark(${channels(clipped(color), (x) => `calc(${x}*${most}/max(${Y},${most}))`)},${channels(
    clipped(`oklch(from ${color} max(l,${lightness}) c h)`),
    (x) => `calc(1 - (1 - ${x})*(1 - ${least})/(1 - min(${Y},${least})))`,
  )})`

/** Each derived colour of `color`, by name. */
export function toneOf(color: string): Record<string, string> {
  const [low, high] = FILL_RANGE
  const away = whiteIf(color, `(${low} - ${Y})*(${LABEL_FLIP} - ${Y})*(${high} - ${Y})`)
  const tone: Record<string, string> = {
    on: whiteIf(color, `(${LABEL_FLIP} - ${Y})`),
    text: bounded(color, BOUNDS.text, '.79,1.1 - l'),
    edge: bounded(color, BOUNDS.edge, '.56'),
  }
  for (const [name, step] of Object.entries(FILL_STEPS)) {
    tone[name] = `color-mix(in srgb,${clipped(color)},${away} ${step}%)`
  }
  for (const [name, [light, dark, chroma]] of Object.entries(SOFT)) {
    const tint = (l: number, more: number | string): string =>
      `oklch(from ${color} ${l} calc(min(c/.15,1)*(${chroma} + ${more})) h/1)`
    const ifBright = `max(0,l - ${SOFT_BRIGHT.from})*${SOFT_BRIGHT.gain}`
    tone[name] = `light-dark(${tint(light, ifBright)},${tint(dark, SOFT_DARK_CHROMA)})`
  }
  return tone
}

/** The shades with which a designer overrules a derived colour: `primary: { default, on }`. */
export const NAMED_SHADES: readonly string[] = ['hover', 'on', 'soft', 'text']
