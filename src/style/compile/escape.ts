import { replaceLiterals } from '../../tokens/css-text.js'

// Inside `<svg>`, a browser reads a style element's text as markup. So no text that we print may
// start a tag or a character reference.

export const escapeValue = (text: string): string =>
  text.replaceAll('<', '\\3c ').replaceAll('&', '\\26 ')

/** Outside strings, `&` is syntax, and so is the `<` of a range query: a space disarms that. */
export const escapeKey = (key: string): string =>
  replaceLiterals(key, escapeValue).replace(/<(?![=\s])/g, '< ')

/** A style may hold a user's text, so a bad one is left out and logged, and the page renders. */
export function refuse(key: string, value: unknown): never[] {
  const why = process.env.NODE_ENV === 'production' ? '' : ' that is not one CSS value or selector'
  console.error(`huetype: left out a style${why}: ${key}`, value)
  return []
}
