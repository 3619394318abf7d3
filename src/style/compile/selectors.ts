import { LITERALS } from '../../tokens/css-text.js'
import { split } from './split.js'

const COMBINATOR = /[\s>+~]+/

/** Four pseudo-elements may be written with one colon. */
const BEFORE_PSEUDO_ELEMENT = /(?<!:)(?=::|:(?:before|after|first-line|first-letter)\b)/

const LITERAL_OR_AMPERSAND = /* @__PURE__ */ RegExp(`${LITERALS.source}|&`, 'gi')

/** `selector` as written inside `parent`. With no `&`, it means a descendant. */
export function nest(parent: string, selector: string): string {
  const uses = selector.match(LITERAL_OR_AMPERSAND)?.filter((found) => found === '&').length
  if (!uses) return `${parent} ${selector}`
  // In `& + &`, each `&` must stand for the whole of a parent such as `.list li`.
  const whole = uses > 1 && COMBINATOR.test(parent) ? `:is(${parent})` : parent
  return selector.replace(LITERAL_OR_AMPERSAND, (found) => (found === '&' ? whole : found))
}

/** `.a:hover::before` gives `.a:hover` and `::before`. */
export function splitPseudoElement(selector: string): [element: string, pseudo: string] {
  const [element = '', ...pseudo] = split(selector, BEFORE_PSEUDO_ELEMENT)
  return [/(^|[\s>+~])$/.test(element) ? `${element}*` : element, pseudo.join('')]
}

/** Whether a nested selector picks the element that it is written on, in some state or place. */
export function picksSelf(selector: string): boolean {
  const [element, pseudo] = splitPseudoElement(selector)
  return !pseudo && split(element, COMBINATOR).at(-1)!.startsWith('&')
}
