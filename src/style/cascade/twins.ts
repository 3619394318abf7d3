// A layered rule loses to any unlayered reset. So each has an unlayered twin, stronger than element
// selectors and weaker than a class, that hands the same properties back to the layers.
import type { Declaration, Rule } from '../compile/tree.js'
import { OVER_RESETS, weighing } from './specificity.js'

export const handBack = (property: string): Declaration => ({ property, value: 'revert-layer' })

const propertiesOf = (rule: Rule): string[] =>
  rule.declarations.map(({ property }) => property).filter((name) => !name.startsWith('--'))

/**
 * Tailwind's preflight before 3.4 clears the background of `[type=submit]` and its kin, which is as
 * strong as a class. Only on a page that has Tailwind 3's variables do we outweigh that, and then
 * not beside one of its own background utilities.
 */
const TAILWIND_3 = '@container style(--tw-scroll-snap-strictness:proximity)'
const TYPED_BUTTON = ':is([type=button],[type=submit],[type=reset]):not(_,:where([class*=" bg-"]))'

/** The twins of a sheet's rules. `base` is the selector that all of the sheet's elements match. */
export function twinsOf(rules: readonly Rule[], base: string): Rule[] {
  // What is handed back on an element in every state needs no twin for one of its states.
  const always = new Map<string, string[]>()
  const twins = new Map<unknown, Rule>()
  const painted: string[] = []
  for (const rule of rules) {
    const { owner, conditions, selectors } = rule
    const covered = owner ? [base, owner].flatMap((each) => always.get(each) ?? []) : []
    const names = [...new Set(propertiesOf(rule))].filter((name) => !covered.includes(name))
    if (!conditions[0] && selectors.join() === owner) always.set(owner, [...covered, ...names])
    if (owner && names.some((name) => name.startsWith('background'))) painted.push(...selectors)
    // Equal twins share a rule. Not so one for a pseudo-element, which a browser may not know.
    const key = owner ? [conditions, names].join() : rule
    const weakened = selectors.map((selector) => weighing(OVER_RESETS, selector))
    twins.set(key, {
      conditions,
      selectors: [...(twins.get(key)?.selectors ?? []), ...weakened],
      declarations: names.map(handBack),
    })
  }
  const overPreflight: Rule = {
    conditions: [TAILWIND_3],
    selectors: [`:where(${painted.join()})${TYPED_BUTTON}`],
    declarations: painted[0] ? ['background-color', 'background-image'].map(handBack) : [],
  }
  return [...twins.values(), overPreflight]
}
