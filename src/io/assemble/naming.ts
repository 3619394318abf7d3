import type { Token } from '../model.js'
import { placeIn, splitPart, type Place } from '../place.js'
import { Names, toName, wordsOf } from '../words.js'

/** Words that say which tier of a system a token is in, and nothing of the token. */
const TIER =
  /^(?:global|core|base|primitives?|semantics?|foundations?|ref|reference|sys|system|tokens?|themes?|modes?|schemes?|alias)$/

/** Words that only repeat the scale. */
const SCALE_WORDS: Readonly<Record<string, RegExp>> = {
  colors: /^(?:colou?rs?|clr|palettes?)$/,
  space: /^(?:spaces?|spacings?|sizes?|sizing|dimensions?)$/,
  radii: /^(?:border|corners?|radius|radii|rounded|sizes?)$/,
  fonts: /^(?:fonts?|family|families|typography|typefaces?)$/,
  fontSizes: /^(?:fonts?|sizes?|fontsizes?|text|typography)$/,
  fontWeights: /^(?:fonts?|weights?|fontweights?|text|typography)$/,
  lineHeights: /^(?:fonts?|line|heights?|lineheights?|leading|text|typography)$/,
  shadows: /^(?:box|shadows?)$/,
  durations: /^(?:durations?|motion|time)$/,
  sizes: /^(?:sizes?|sizing|dimensions?)$/,
  borderWidths: /^(?:borders?|strokes?|widths?|borderwidths?|sizes?|thickness)$/,
  letterSpacings: /^(?:fonts?|letter|spacings?|letterspacings?|tracking|text|typography)$/,
  easings: /^(?:eases?|easings?|motion|timing|functions?|curves?)$/,
  opacities: /^(?:opacity|opacities)$/,
  gradients: /^(?:gradients?|colou?rs?)$/,
  zIndices: /^(?:z|index|indices|zindex)$/,
  textStyles: /^(?:typography|type|text|fonts?|styles?)$/,
  media: /^(?:media|break|points?|breakpoints?|screens?|viewports?|sizes?|layout|widths?)$/,
}

/** Last segments that stand for the group itself. */
const ROOT = /^(?:\$root|_|@|DEFAULT)$/

/** A variable of CSS or of Sass. */
const isVariable = ({ key }: Token): boolean => /^(?:--|\$)/.test(key)

function segmentsOf(token: Token): string[] {
  const { path, key } = token
  const segments = path.length === 1 && key.startsWith('--') ? key.split('-') : [...path]
  while (segments.length > 1 && ROOT.test(segments.at(-1)!)) segments.pop()
  // A flat file has whole paths as its keys. `1.5` is one number.
  const parts = segments.flatMap((segment) => segment.split(/\/|(?<!\d)\.|\.(?!\d)/))
  return parts.filter((segment) => segment.trim())
}

/** The vendor's prefix in `--md-sys-color-primary`: what nearly all colours have before `color`. */
function vendorOf(colors: readonly Token[]): string[] {
  const votes = new Map<string, number>()
  for (const token of colors) {
    if (/^colou?r|^palette/i.test(token.key)) continue
    const segments = segmentsOf(token).slice(0, -1).slice(0, 3)
    if (segments.length < 2 || !segments.some((each) => /^colou?r|^palette/i.test(each))) continue
    if (!/^colou?r|^palette/i.test(segments[0]!))
      votes.set(segments[0]!, (votes.get(segments[0]!) ?? 0) + 1)
  }
  const isRole = /^(?:text|font|bg|background|border|surface|icon|button|light|dark|brand)$/i
  const isOnAll = (name: string): boolean => colors.every((token) => segmentsOf(token)[0] === name)
  return [...votes]
    .filter(([name, count]) => count >= 8 && !isRole.test(name))
    .filter(([name, count]) => count > colors.length * 0.6 || isOnAll(name))
    .map(([name]) => name)
}

function placeOf(scale: string, segments: readonly string[], exact = false): Place {
  const isLegal = (segment: string): boolean => /^[\w-]+$/.test(segment) && segment !== '__proto__'
  const parts = segments.map((segment) => (exact && isLegal(segment) ? segment : toName(segment)))
  if (scale !== 'colors') {
    const name = parts.join('-') || 'unnamed'
    const part = exact && scale === 'textStyles' ? splitPart(name) : undefined
    return part ? placeIn(scale, ...part) : placeIn(scale, name)
  }
  const numbered = !exact && parts.length === 1 ? /^(.+)-(\d+)$/.exec(parts[0]!) : null
  const [name = 'unnamed', ...rest] = numbered ? numbered.slice(1) : parts
  return placeIn(scale, name, rest.join('-') || 'default')
}

/** Gives each token a place that no other has. */
export class Naming {
  readonly #taken = new Names()
  readonly #vendors: readonly string[]
  readonly #words = new Map<string, string[]>()

  constructor(colors: readonly Token[]) {
    this.#vendors = vendorOf(colors)
  }

  /** The place that a token would like, and after it longer ones to fall back on. */
  wishes(token: Token, scale: string): [Place, () => Place[]] {
    if (token.home) {
      const path = token.path.slice(1).filter((segment) => segment !== '$root')
      return [placeOf(scale, path, true), () => []]
    }
    const segments = segmentsOf(token)
    const only = (index: number, ...patterns: RegExp[]): boolean => {
      const segment = segments[index]!
      if (!this.#words.has(segment)) this.#words.set(segment, wordsOf(segment))
      const words = this.#words.get(segment)!
      return words.length > 0 && words.every((word) => patterns.some((each) => each.test(word)))
    }
    const repeats = SCALE_WORDS[scale] ?? /^$/
    const isPrefixed = this.#vendors.includes(segments[0]!)
    let start = 0
    let end = segments.length
    for (let isPastScale = false; start < end - 1; start++) {
      // `base-100` and `color-1` need their first word.
      const isShade = /^(?:\d+|default)$/i.test(segments[start + 1]!) && start + 2 === end
      if (scale === 'colors' && isShade) break
      // After `--color-`, a variable's name is the user's own: it is kept whole.
      if (isPastScale && isVariable(token) && scale === 'colors') break
      const isTier = only(start, TIER, repeats) && (!isVariable(token) || isPrefixed)
      isPastScale = only(start, repeats)
      if (!(isPastScale || isTier || start < (token.lead ?? +isPrefixed))) break
    }
    if (scale !== 'colors' && scale !== 'space')
      while (end > start + 1 && only(end - 1, repeats)) end--
    const longer = (): Place[] =>
      Array.from({ length: start + 1 }, (_, step) => placeOf(scale, segments.slice(start - step)))
    return [placeOf(scale, segments.slice(start, end)), longer]
  }

  /** Takes the first of `places` that is free, or else the first with a number after it. */
  take(places: readonly Place[]): Place {
    const place = places.find((each) => !this.#taken.has(each.id)) ?? places[0]!
    const suffix = this.#taken.take(place.id)
    if (!suffix) return place
    const flat = place.flat + suffix
    if (place.scale !== 'colors') return placeIn(place.scale, flat)
    return placeIn(place.scale, place.name, flat.slice(place.name.length + 1))
  }
}
