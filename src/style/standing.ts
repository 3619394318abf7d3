// Several components can style one element without knowing of each other: `styled(Theirs)`, where
// `Theirs` hands `className` to a Button, or `<Button as={Mine}>`. Only `className` is sure to pass
// between them, on a server too. So the outer one adds a mark to it for each of its style objects,
// and the inner one counts the marks to stay below.
import type { Blueprint } from './blueprint.js'
import { OUTERMOST, type Rank } from './cascade/rank.js'

const OVER_MARK = 'ht--over'
const AS_MARK = 'ht--as'

/** Where one use of a component stands among the others on its element. */
export interface Standing {
  /** How many style objects lie over it. */
  readonly outer: number
  /** Whether one of them renders it through `as`. */
  readonly isUnder: boolean
  /** Whether it renders a component through `as` itself. */
  readonly hasInner: boolean
}

export const ALONE: Standing = { outer: 0, isUnder: false, hasInner: false }

const countOf = (mark: string, className: string): number => className.split(mark).length - 1

/** The standing of a component that is given these props. */
export function standingOf(as: unknown, className: unknown): Standing {
  const hasInner = !!as && typeof as !== 'string'
  const classes = typeof className === 'string' ? className : ''
  const under = countOf(AS_MARK, classes)
  const outer = under + countOf(OVER_MARK, classes)
  return outer || hasInner ? { outer, isUnder: under > 0, hasInner } : ALONE
}

/** Whether a component lies over one from elsewhere, which may hold any of ours. */
const isOver = ({ target, builtIn }: Blueprint): boolean => typeof target !== 'string' && !builtIn

/** The rank of the link at `index` of a component. */
export function rankOf(blueprint: Blueprint, index: number, { outer, isUnder }: Standing): Rank {
  if (!isUnder && !isOver(blueprint)) return { tier: index > 0 ? 'wrap' : 'own', depth: index }
  const above = outer + blueprint.links.length - 1 - index
  return { tier: isUnder ? 'under' : 'over', depth: Math.max(0, OUTERMOST - above) }
}

/** The mark that each link of a component leaves for those inside it, if there can be any. */
export const markOf = (blueprint: Blueprint, { hasInner }: Standing): string =>
  hasInner ? AS_MARK : isOver(blueprint) ? OVER_MARK : ''
