import { append } from '../model.js'
import { wordsOf } from '../words.js'

// What teams call the colours that huetype has roles for. In a phrase, words are in any order,
// `bg` and `fg` stand for their synonyms, and words such as `default` are left out.

const phrases = (text: string): string[] => text.split(/,\s*/)

/** For each colour of the page, its phrases, the likeliest first. */
export const PAGE_NAMES = {
  background: phrases(`bg, canvas, body bg, page bg, page, canvas bg, app bg, primary bg, bg 1,
    neutral bg 1, base 100, surface, elevation surface, surface bg, primary surface, page surface,
    neutral bg, neutral primary bg, ui bg, layout bg`),
  surface:
    phrases(`surface, card, paper bg, card bg, surface bg, raised surface, elevation raised surface,
    raised bg, container surface, container bg, layer 1, secondary bg, secondary surface, subtle bg,
    subtle canvas, muted bg, neutral bg 2, bg 2, base 200, tertiary body bg`),
  text: phrases(`fg, on surface, on bg, body fg, primary fg, neutral fg, neutral fg 1, fg 1,
    neutral primary fg, page fg, high fg, plain fg, body`),
  muted: phrases(`muted, muted fg, secondary fg, subtle fg, subdued fg, weak fg, on surface variant,
    neutral secondary fg, neutral subtle fg, neutral subdued fg, neutral fg 2, fg 2, secondary body`),
  border: phrases(`border, divider, separator, outline variant, subtle border, neutral border,
    neutral border 1, border 1, subtle border 1, primary border, muted border, outline, base 300`),
}

/** For each fill, groups of names. A scale in one group beats a single colour in the next. */
export const FILL_NAMES: Readonly<Record<string, readonly string[][]>> = {
  primary: [
    phrases('primary, primary brand, brand, primary action, primary interactive, primary button'),
    phrases('accent, primary accent, interactive, action, cta'),
  ],
  secondary: [phrases('secondary, secondary brand, secondary accent')],
  neutral: [phrases('neutral')],
  success: [phrases('success, positive')],
  warning: [phrases('warning, warn, caution, attention, notice')],
  error: [phrases('error, danger, destructive, critical, negative')],
  info: [phrases('info, information, informative, informational')],
}

/** What may stand beside a fill's name. Where there is a bold one, the plain `bg` is a tint. */
export const FILL_FORMS = [
  '',
  ...phrases(`bold bg, emphasis bg, strong bg, solid bg, bg, solid, emphasis, strong, bold, surface,
    bg 1, bg 3`),
]

/** The label on any fill. */
export const LABEL_NAMES = phrases('fg on emphasis, fg on, fg on solid, neutral fg on')

export const FILL_ROLES = /* @__PURE__ */ Object.keys(FILL_NAMES)

/** huetype's colour roles. */
export const ROLES = [...FILL_ROLES, ...Object.keys(PAGE_NAMES)]

const FILLER =
  /^(?:colou?rs?|clr|palettes?|default|base|main|rest|resting|normal|enabled|idle|sys|system|semantics?|themes?|global|alias|status|feedback|support|intent|functional)$/

/** Words that say nothing: as in Fluent's `Foreground.Fill.Color`, or `accent.on-light`. */
const PADDING = /(?<= contrast) text(?= )|(?<=\w) fill(?= color )| on light(?= $)/g

const SYNONYMS = new Map(
  Object.entries({
    bg: 'background backgrounds fill',
    fg: 'foreground text content font',
    border: 'borders stroke',
    hover: 'hovered',
    button: 'btn',
  }).flatMap(([word, others]) => others.split(' ').map((other) => [other, word])),
)

const FILL_WORDS = new Set(Object.values(FILL_NAMES).flat(2))

const KNOWN_WORDS = new Set([
  ...[...Object.values(PAGE_NAMES).flat(), ...FILL_WORDS, ...FILL_FORMS].flatMap(wordsOf),
  ...[...SYNONYMS].flat(),
  'contrast',
])

const signatureOf = (words: readonly string[]): string => [...new Set(words)].sort().join(' ')

/** A name's words as phrases have them. */
function plainWords(given: readonly string[]): string[] {
  const words = wordsOf(` ${given.join(' ')} `.replace(PADDING, ''))
  return words.flatMap((word, index) => {
    const [before = '', after = ''] = [words[index - 1], words[index + 1]]
    // `primary-foreground` is a label, where `foreground-primary` is the page's text.
    const isLabel = /^(?:foreground|fg|content|contrast)$/.test(word) && FILL_WORDS.has(before)
    if (isLabel && before !== 'neutral') return 'on'
    if (word === 'base' && /^\d00$/.test(after)) return word
    if (FILLER.test(word)) return []
    return SYNONYMS.get(word) ?? word.replace(/^0+(?=\d)/, '')
  })
}

const splitWords = (name: string): string[] => wordsOf(name.replace(/(?<=[a-z])\d/gi, '-$&'))

/** The prefix that a library puts on most of its names, as Bootstrap does `bs`. */
function prefixOf(names: readonly string[]): string | undefined {
  const votes = new Map<string, number>()
  for (const name of names) {
    const word = /^[a-z]+(?=[-_A-Z])/.exec(name)?.[0]
    if (word && !KNOWN_WORDS.has(word)) votes.set(word, (votes.get(word) ?? 0) + 1)
  }
  return [...votes].find(([, count]) => count > 2 && count > names.length * 0.6)?.[0]
}

/** The shade that stands for a whole scale: 500, step 9 of Radix's 12, or Material's tone 40. */
function middleOf(shades: readonly number[]): number {
  const most = shades.at(-1)!
  if (shades[0]! < 500 && most >= 500) return 500
  if (most === 12 && shades.length === 12) return 9
  return most === 100 && shades.includes(99) ? 40 : shades[Math.floor(shades.length / 2)]!
}

/** The names of a theme's colours, by the phrases that they answer to. */
export class Glossary {
  readonly #byPhrase = new Map<string, string[]>()
  readonly #shades = new Map<string, [number, string][]>()
  readonly #words = new Map<string, string[]>()

  constructor(names: readonly string[]) {
    const prefix = prefixOf(names)
    const isTelling = RegExp([...KNOWN_WORDS].filter((word) => /\D/.test(word)).join('|'), 'i')
    for (const name of names.filter((each) => isTelling.test(each))) {
      const all = splitWords(name)
      const words = plainWords(all[0] === prefix ? all.slice(1) : all)
      this.#words.set(name, words)
      append(this.#byPhrase, signatureOf(words), name)
      const shade = Number(words.at(-1))
      if (shade >= 0) append(this.#shades, signatureOf(words.slice(0, -1)), [shade, name])
    }
  }

  /** The colours that answer to any of some phrases, in their order. */
  find(list: readonly string[]): string[] {
    return list.flatMap((phrase) => this.#byPhrase.get(signatureOf(wordsOf(phrase))) ?? [])
  }

  /** The shades of the scale that answers to a phrase, from its middle outwards. */
  shadesOf(phrase: string): string[] {
    const shades = this.#shades.get(signatureOf(wordsOf(phrase)))?.toSorted(([a], [b]) => a - b)
    if (!shades) return []
    // `brand-1` to `brand-3` are a brand's colours by rank.
    const isRanked = shades[0]![0] === 1 && shades.at(-1)![0] < 6
    const middle = isRanked ? 1 : middleOf(shades.map(([shade]) => shade))
    const distance = ([shade]: [number, string]): number => Math.abs(shade - middle - 0.1)
    return shades.sort((a, b) => distance(a) - distance(b)).map(([, name]) => name)
  }

  /** The phrase that a colour answers to. */
  phraseOf(name: string): string {
    return (this.#words.get(name) ?? plainWords(splitWords(name))).join(' ')
  }
}
