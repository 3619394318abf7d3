// jsdom and happy-dom have no `revert-layer` and little of `@layer`, and some versions ignore
// specificity and `!important`. There, all our rules have the same low specificity, and order alone decides.
import { createElement } from 'react'
import { print } from '../compile/print.js'
import { splitPseudoElement } from '../compile/selectors.js'
import { split } from '../compile/split.js'
import type { Rule } from '../compile/tree.js'
import type { Resource } from '../delivery/resource.js'
import { withImportance, type Sheet } from './layered.js'
import { positionOf } from './rank.js'
import { bySpecificity, specificityOf } from './specificity.js'

/** Whether the document is a test runner's. Every browser has this class, and nobody mocks it. */
export const isSimulated = (): boolean =>
  typeof document === 'object' && !('CSSTransition' in globalThis)

/** Compared from first to last. */
type Order = readonly [importance: number, rank: number, specificity: number, addition: number]

const compare = (a: Order, b: Order): number =>
  a.map((value, index) => value - b[index]!).find(Boolean) ?? 0

const orders = /* @__PURE__ */ new WeakMap<Element, Order>()

/** React puts each new sheet last. This moves those that outrank it behind it again. */
export function putInOrder(style: HTMLStyleElement | null, order: Order): void {
  if (!style?.parentNode || orders.has(style)) return
  const later = [...style.parentNode.children]
    .filter((other) => orders.has(other) && compare(orders.get(other)!, order) > 0)
    .sort((a, b) => compare(orders.get(a)!, orders.get(b)!))
  orders.set(style, order)
  style.parentNode.append(style, ...later)
}

/** A combinator with the spaces around it, or a space alone. Splitting at its edges keeps it. */
const EDGE_OF_COMBINATOR = /(?<![\s>+~])(?=[\s>+~])|(?<=[\s>+~])(?![\s>+~])/

/**
 * `selector` with the specificity of one element name: enough to beat the default styles, and less
 * than the user's class. happy-dom reads no combinator inside `:where()`, so each part has its own.
 */
function levelled(selector: string): string {
  const [element, pseudo] = splitPseudoElement(selector)
  const parts = split(element, EDGE_OF_COMBINATOR)
  const level = parts.map((part) => (/^[\s>+~]*$/.test(part) ? part : `:where(${part})`)).join('')
  // The first form is the quicker to match, but cannot start at the root, as `.dark &` may.
  const startsAtOurs = /^(:\w+\()?\.h/.test(selector)
  return (startsAtOurs ? `html ${level}` : `${level}:not(_)`) + pseudo
}

/** Rules of one rank, as text in which the last that matches is the one that should win. */
export const printFlat = (rules: readonly Rule[]): string => print(bySpecificity(rules, levelled))

function orderedResource(href: string, rules: readonly Rule[], order: Order): Resource {
  const css = printFlat(rules)
  const ref = (style: HTMLStyleElement | null): void => putInOrder(style, order)
  return (nonce) => createElement('style', { href, precedence: 'huetype', nonce, ref }, css)
}

/** jsdom matches no media query, not even the one with which `@initial` hands over. */
const withoutHandOver = (rule: Rule): Rule => ({
  ...rule,
  conditions: rule.conditions.filter((condition) => !/^@\w+ not /.test(condition)),
})

/** A sheet as a test runner gets it: one resource for each place in the order. */
export function flatResources(href: string, { groups }: Sheet): Resource[] {
  return groups.flatMap(({ rank, rules: all }) =>
    [false, true].flatMap((isImportant) => {
      const rules = withImportance(rank.isAddition ? all.map(withoutHandOver) : all, isImportant)
      return [...new Set(rules.map(specificityOf))].map((specificity) => {
        const order: Order = [
          Number(isImportant),
          positionOf(rank),
          specificity,
          rank.isAddition ? 1 : 0,
        ]
        const alike = rules.filter((rule) => specificityOf(rule) === specificity)
        return orderedResource([href, ...order].join('-'), alike, order)
      })
    }),
  )
}
