import { LAYER_ORDER } from '../../tokens/layers.js'
import { print } from '../compile/print.js'
import type { Rule } from '../compile/tree.js'
import { positionOf, TIERS, type Rank } from './rank.js'
import { bySpecificity, OVER_RESETS, weighing } from './specificity.js'
import { twinsOf } from './twins.js'

/** Rules that have one rank. */
export interface Ranked {
  readonly rank: Rank
  readonly rules: readonly Rule[]
}

/** What a sheet is made from. */
export interface Sheet {
  readonly groups: readonly Ranked[]
  /** The selector that every element styled by the sheet matches. */
  readonly base: string
  readonly keyframes: readonly Rule[]
}

/** Layers rank by first mention, so each sheet lists all those below its own. */
const inLastOf = (layers: readonly string[], css: string): string =>
  `@layer ${layers.join()};@layer ${layers.at(-1)}{${css}}`

function inLayer({ tier, depth }: Rank, css: string): string {
  const depths = Array.from({ length: depth + 1 }, (_, index) => `l${index}`)
  return inLastOf(TIERS.slice(0, TIERS.indexOf(tier) + 1), inLastOf(depths, css))
}

/** Just the declarations that are `!important`, or just those that are not. */
export const withImportance = (rules: readonly Rule[], isImportant: boolean): Rule[] =>
  rules
    .map((rule) => ({
      ...rule,
      declarations: rule.declarations.filter(({ important }) => !important !== isImportant),
    }))
    .filter(({ declarations }) => declarations.length > 0)

/**
 * Layers invert the order of `!important`. So such declarations lie in no layer, with a
 * specificity that says their rank and stays below that of the user's own class.
 */
function importantRules({ rank, rules }: Ranked): Rule[] {
  const weight = OVER_RESETS + 2 * positionOf(rank) + (rank.isAddition ? 1 : 0)
  return bySpecificity(withImportance(rules, true), (selector) => weighing(weight, selector))
}

/** Rules as text, each in the layer of its rank. */
export const inHuetypeLayers = (groups: readonly Ranked[]): string =>
  `${LAYER_ORDER}@layer components.huetype{${groups.map(({ rank, rules }) => inLayer(rank, print(rules))).join('')}}`

/** A sheet as a browser gets it. */
export function printLayered({ groups, base, keyframes }: Sheet): string {
  const normal = groups
    .map(({ rank, rules }) => ({ rank, rules: withImportance(rules, false) }))
    .filter(({ rules }) => rules.length > 0)
  const layered = normal.flatMap(({ rules }) => rules)
  const unlayered = [...twinsOf(layered, base), ...groups.flatMap(importantRules), ...keyframes]
  return inHuetypeLayers(normal) + print(unlayered)
}
