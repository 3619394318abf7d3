/**
 * The cascade layers that our rules lie in, weakest first:
 *
 * - `under`: a component that another renders through `as`
 * - `own`: a built-in component, or `styled` on a tag
 * - `look`: the provider's `components`
 * - `wrap`: `styled` on one of those
 * - `over`: `styled` on a component from elsewhere, which may hold any of those
 * - `reach`: a rule that names another component, and so must beat it however it is wrapped
 * - `css`: the `css` prop
 */
export const TIERS = ['under', 'own', 'look', 'wrap', 'over', 'reach', 'css'] as const

/** The place of a style object in the cascade. It does not depend on when its sheet loads. */
export interface Rank {
  readonly tier: (typeof TIERS)[number]
  /** Within a tier, each wrapping `styled` is one deeper, and stronger. */
  readonly depth: number
  /** Whether it adds to another sheet of the same tier and depth, which it beats. */
  readonly isAddition?: boolean
}

/** The depth of the outermost component, in the tiers that count inward from it. */
export const OUTERMOST = 12

/** Where a rank comes in the order of all ranks, for when a layer cannot say it. */
export const positionOf = ({ tier, depth }: Rank): number =>
  TIERS.indexOf(tier) * (OUTERMOST + 1) + Math.min(depth, OUTERMOST)
