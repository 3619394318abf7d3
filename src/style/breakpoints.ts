/** A named breakpoint: from 40, 48, 64 or 80 rem up. */
export type Breakpoint = '@sm' | '@md' | '@lg' | '@xl'

/** A breakpoint, or any media, container or feature query. */
export type Condition = Breakpoint | `@${'media' | 'container' | 'supports'}${string}`

/** One value, or one for each condition: `{ '@initial': 'sm', '@md': 'lg' }`. */
export type Responsive<Value> =
  | Value
  | { readonly [When in '@initial' | Condition]?: Value | undefined }

/** At-rules by name: `'@md'` is `'@media (min-width:48rem)'`. */
export type NamedMedia = Readonly<Record<string, string>>

/** The stock breakpoints, small to large. */
export const BREAKPOINTS: NamedMedia = {
  '@sm': '@media (min-width:40rem)',
  '@md': '@media (min-width:48rem)',
  '@lg': '@media (min-width:64rem)',
  '@xl': '@media (min-width:80rem)',
} satisfies Record<Breakpoint, string>

const PIXELS_PER_EM = 16

/** The width in pixels from which an at-rule applies, if that is all that it asks. */
export function minWidthOf(atRule = ''): number | undefined {
  const [, amount, unit] =
    /^@media\s*\(\s*(?:min-width:|width\s*>=?)\s*([\d.]+)(px|r?em)\s*\)$/.exec(atRule) ?? []
  return unit ? Number(amount) * (unit === 'px' ? 1 : PIXELS_PER_EM) : undefined
}

/** The keys of a style object, with those that are among `widths` swapped into that order. */
export function withBreakpointsSorted(
  keys: readonly string[],
  widths = Object.keys(BREAKPOINTS),
): string[] {
  const rising = widths.filter((name) => keys.includes(name))
  return keys.map((key) => (widths.includes(key) ? rising.shift()! : key))
}

/** The names of the minimum widths among some media, small to large. */
export const widthsOf = (media: NamedMedia): string[] =>
  Object.keys(media)
    .filter((name) => minWidthOf(media[name]) !== undefined)
    .sort((a, b) => minWidthOf(media[a])! - minWidthOf(media[b])!)
