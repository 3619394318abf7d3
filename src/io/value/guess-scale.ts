import type { FormatName } from './format.js'

// Which scale a token belongs to, by its type or its name. `words` has a space around each word.

/** Types that say which scale a token belongs to. */
const TYPES: readonly (readonly [RegExp, FormatName])[] = [
  [/^colou?rs?$/, 'colors'],
  [/^(?:(?:custom)?spacing|space)$/, 'space'],
  [/^sizing$/, 'sizes'],
  [/^(?:border|corner|custom)?radi(?:us|i)$/, 'radii'],
  [/^(?:border|stroke)widths?$/, 'borderWidths'],
  [/^fontfamil(?:y|ies)$/, 'fonts'],
  [/^fontsizes?$/, 'fontSizes'],
  [/^fontweights?$/, 'fontWeights'],
  [/^lineheights?$/, 'lineHeights'],
  [/^letterspacings?$/, 'letterSpacings'],
  [/^(?:box|custom)?shadows?$/, 'shadows'],
  [/^gradients?$/, 'gradients'],
  [/^(?:custom)?opacity$/, 'opacities'],
  [/^(?:duration|time)$/, 'durations'],
  [/^(?:cubicbezier|easing)$/, 'easings'],
  [/^zindex$/, 'zIndices'],
  [/^(?:breakpoint|media)s?$/, 'media'],
]

export const scaleOfType = (kind: string): FormatName | undefined =>
  TYPES.find(([pattern]) => pattern.test(kind))?.[1]

/** Types that leave it to the name. */
export const isVague = (kind: string): boolean =>
  /^(?:|dimension|size|number|float|integer|string|text|other)$/.test(kind)

/** What words suggest. Of two that end on the same word, the first here counts. */
const HINTS: readonly (readonly [RegExp, FormatName | undefined])[] = [
  [
    / (?:paragraph(?: spacing)?|blur(?: radius)?|spread(?: radius)?|offset [xy]|perspective|aspect|ratio|(?:text|drop) shadow|feature|variation|font style)(?= )/g,
    undefined,
  ],
  [/ (?:line ?heights?|leading)(?= )/g, 'lineHeights'],
  [/ (?:letter ?spacings?|tracking)(?= )/g, 'letterSpacings'],
  [
    / (?:(?:border|outline|stroke|ring)(?: top| right| bottom| left)? ?(?:width|size|weight|thickness)s?|strokes?|thickness)(?= )/g,
    'borderWidths',
  ],
  [/ (?:font)?weights?(?= )/g, 'fontWeights'],
  [/ (?:radius|radii|rounded|corners?)(?= )/g, 'radii'],
  [/ (?:z ?index|z ?indices|layers?)(?= )|^ z(?= )/g, 'zIndices'],
  [/ (?:durations?|delay)(?= )/g, 'durations'],
  [/ (?:opacity|opacities)(?= )/g, 'opacities'],
  [/ (?:eas(?:e|ings?)|timing ?functions?|curves?)(?= )/g, 'easings'],
  [/ (?:shadows?|elevations?)(?= )/g, 'shadows'],
  [/ (?:spaces?|spacings?|spacers?|gap|padding|margin|inset|gutter)(?= )/g, 'space'],
  [/ (?:font|text) ?sizes?(?= )/g, 'fontSizes'],
  [
    / (?:(?:min|max)?(?:width|height)s?|(?<!code )(?:icon|avatar|inline|block) sizes?)(?= )/g,
    'sizes',
  ],
  [/ (?:(?:font ?)?famil(?:y|ies)|typefaces?|font (?:sans|serif|mono)\w*)(?= )/g, 'fonts'],
]

const TEXT = / (?:fonts?|typography|text(?! (?:field|input|area|box) )) /

/** Words that count only where none of `HINTS` fits the value. */
const WEAK_HINTS: readonly (readonly [RegExp, FormatName])[] = [
  [TEXT, 'fontSizes'],
  [/^ fonts? (?!size|weight)/, 'fonts'],
  [/ (?:sizes?|sizing|containers?) /, 'sizes'],
  [/^ borders? \S+ $/, 'borderWidths'],
  [/ gradients? /, 'gradients'],
  [/ (?:motion|transitions?|animations?) /, 'durations'],
]

const BREAKPOINT = / (?:break ?points?|screens?|viewports?|media) /

/** The scales that a name suggests. Its last telling word says what it is, so that comes first. */
function hintsIn(words: string): (FormatName | undefined)[] {
  const found = HINTS.flatMap(([pattern, scale]) => {
    let end = 0
    // A global pattern goes on from its last match, and starts again once it has failed.
    while (pattern.test(words)) end = pattern.lastIndex
    return end > 0 ? [{ scale, end }] : []
  })
  const strong = found.sort((a, b) => b.end - a.end).map(({ scale }) => scale)
  // In `gutter.breakpoint.md`, the breakpoint only says when.
  if (BREAKPOINT.test(words) && strong.every((scale) => scale === 'sizes')) {
    const isWidth = !/ (?:max|height|container|down|only) /.test(words)
    if (!TEXT.test(words)) return isWidth ? ['media'] : ['sizes']
  }
  return [
    ...strong,
    ...WEAK_HINTS.flatMap(([pattern, scale]) => (pattern.test(words) ? scale : [])),
  ]
}

/** Whether a name says that its value is some number or curve, and so no colour. */
export const namesMeasure = (words: string): boolean =>
  hintsIn(words).some((scale) => !scale || /^(?:letterS|borderW|opac|eas|media)/.test(scale))

/**
 * The scales that a token of a vague type may belong to, the likeliest first.
 * @param inherited the scale of what it is an alias to.
 */
export function guessScales(
  words: string,
  value: unknown,
  kind: string,
  inherited: FormatName | undefined,
): FormatName[] {
  const isNumber = typeof value !== 'object' && !Number.isNaN(Number(value))
  // Style Dictionary's bare `size` numbers are in rem, and everyone else's in pixels.
  if (!kind && words.startsWith(' size ') && Number(value)) return []
  const hints = hintsIn(words)
  // `shadow2` is two words as well.
  if (hints.length === 0 && !kind && !inherited) {
    hints.push(...hintsIn(words.replace(/(?<=[a-z])\d/g, ' $&')))
  }
  if (hints.length > 0 && !hints[0]) return []
  const isBareNumber = (scale: FormatName): boolean =>
    isNumber &&
    ((scale === 'fontSizes' && !/size|scale/.test(words)) ||
      (scale === 'durations' && !/duration|delay/.test(words)))
  const scales = hints.flatMap((scale) => (scale && !isBareNumber(scale) ? scale : []))
  if (inherited && inherited !== 'colors') scales.push(inherited)
  if (typeof value === 'string' && value.includes('(')) scales.push('gradients', 'easings')
  return kind === 'dimension' ? [...scales, 'space'] : scales
}

const NEVER_SPACE =
  / (?:letter ?spacing|tracking|breakpoints?|screens?|viewports?|(?:border|outline) (?:width|size)s?|stroke|opacity) /

/**
 * Whether a size, border width or letter spacing is a token of `space` as well. huetype 0.1 had no
 * other scale for it, and code that was written against such an import must go on compiling.
 */
export function isAlsoSpace(words: string, kind: string, inherited?: FormatName): boolean {
  if (!isVague(kind)) return kind === 'sizing'
  if (NEVER_SPACE.test(words)) return false
  if (hintsIn(words).includes('space')) return true
  const isText = / (?:font ?sizes?|fonts?|typography|text) /.test(words)
  return !isText && (kind === 'dimension' || inherited === 'space')
}
