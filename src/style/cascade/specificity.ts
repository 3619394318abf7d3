import { replaceLiterals } from '../../tokens/css-text.js'
import { splitPseudoElement } from '../compile/selectors.js'
import type { Rule } from '../compile/tree.js'

/** `:where()`, with brackets nested up to two deep inside it. */
const WHERE = /:where\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g

const CLASS_OR_STRONGER = /[.#[]|:(?!is|not|has)/g

/** A rough specificity: the classes, attributes and pseudo-classes in a rule's first selector. */
export const specificityOf = ({ selectors: [first = ''] }: Rule): number =>
  replaceLiterals(first, () => '')
    .replace(WHERE, '')
    .match(CLASS_OR_STRONGER)?.length ?? 0

/**
 * `selector` with the specificity of so many element names, whatever it had: weaker than any
 * class. No element is called `_`, so `:not(_ _)` adds to the count and always matches.
 */
export function weighing(elements: number, selector: string): string {
  const [element, pseudo] = splitPseudoElement(selector)
  return `:where(${element}):not(_${' _'.repeat(elements - 1)})${pseudo}`
}

/** Rules whose selectors are all made equally strong, sorted so that the more specific still wins. */
export const bySpecificity = (
  rules: readonly Rule[],
  level: (selector: string) => string,
): Rule[] =>
  [...rules]
    .sort((a, b) => specificityOf(a) - specificityOf(b))
    .map((rule) => ({ ...rule, selectors: rule.selectors.map(level) }))

/** Enough to beat a reset such as `html body button`. */
export const OVER_RESETS = 3
