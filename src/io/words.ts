import type { Scheme } from '../tokens/index.js'

/** The words of a name in any convention, in lower case: `darkMode/2` is dark, mode, 2. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? []

const FILLER = /^(themes?|modes?|schemes?|colou?rs?|tokens?|default|is|json5?|ya?ml|css)$/

/** The words that tell one mode from another: `themes/dark.tokens` is only dark. */
export const modeWords = (name: string): string[] =>
  wordsOf(name).filter((word) => !FILLER.test(word))

const COMPONENT =
  /^(?:accordion|alert|avatar|badge|banner|breadcrumb|btn|button|card|carousel|checkbox|chip|dialog|dropdown|footer|header|hero|input|link|logo|menu|message|modal|nav|navbar|notification|pagination|popover|progress|radio|select|sidebar|slider|spinner|switch|tab|table|tag|toast|toggle|tooltip)s?$/

/** Whether a name is that of a component, whose light and dark are variants and not modes. */
export const namesComponent = (name: string): boolean =>
  wordsOf(name).some((word) => COMPONENT.test(word))

export const isScheme = (word: string | undefined): word is Scheme =>
  word === 'light' || word === 'dark'

/** The colour scheme that a name mentions. */
export const schemeIn = (name: string): Scheme | undefined => wordsOf(name).findLast(isScheme)

/** The colour scheme, if a name says that and nothing more. */
export function onlyScheme(name: string): Scheme | undefined {
  const [word, more] = modeWords(name)
  return isScheme(word) && !more ? word : undefined
}

const codePoint = (char: string): string => `u${char.codePointAt(0)!.toString(16)}`

/**
 * Text as part of a token's name. Accents are dropped, and letters of other scripts become their
 * code points, so that a name depends on nothing but its own text.
 */
export function toName(text: string): string {
  if (/^[a-z\d]+(?:[-_][a-z\d]+)*$/i.test(text)) return text
  const name = text
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .replaceAll('ß', 'ss')
    .replace(/(?<=\d)[.,](?=\d)/g, '_')
    .replace(/^-(?=\d)/, 'minus-')
    .replace(/(?![a-zA-Z\d])[\p{L}\p{N}]/gu, codePoint)
    .split(/[^a-z\d_]+|_{2,}/i)
    .map((part) => part.replace(/^_|_$/g, ''))
    .filter(Boolean)
    .join('-')
  return name || Array.from(text.trim(), codePoint).join('') || 'unnamed'
}

/** Hands out names, each once: a second `name` becomes `name-2`. */
export class Names {
  readonly #next = new Map<string, number>()

  has(name: string): boolean {
    return this.#next.has(name)
  }

  /** Takes a name, and gives the suffix that made it free. */
  take(name: string): string {
    let suffix = ''
    while (this.#next.has(name + suffix)) {
      const number = this.#next.get(name)!
      this.#next.set(name, number + 1)
      suffix = `-${number}`
    }
    this.#next.set(name + suffix, 2)
    return suffix
  }
}
