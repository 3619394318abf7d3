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

function preflightTwins(rules: readonly Rule[]): Rule[] {
  const painted = rules
    .filter((rule) => rule.isOwn && propertiesOf(rule).some((name) => /^background/.test(name)))
    .flatMap(({ selectors }) => selectors)
  if (painted.length === 0) return []
  const withoutStates = painted.filter((each) => !painted.some((at) => each.startsWith(`${at}:`)))
  return [
    {
      conditions: [TAILWIND_3],
      selectors: [`:where(${withoutStates.join()})${TYPED_BUTTON}`],
      declarations: ['background-color', 'background-image'].map(handBack),
    },
  ]
}

/** The twins of a sheet's rules. `base` is the selector that all of the sheet's elements match. */
export function twinsOf(rules: readonly Rule[], base: string): Rule[] {
  const isBase = ({ conditions, selectors }: Rule): boolean =>
    conditions.length === 0 && selectors.join() === base
  const always = new Set(rules.filter(isBase).flatMap(propertiesOf))
  const twins = rules.map((rule): Rule => {
    const isCovered = (name: string): boolean => !!rule.isOwn && !isBase(rule) && always.has(name)
    return {
      conditions: rule.conditions,
      selectors: rule.selectors.map((selector) => weighing(OVER_RESETS, selector)),
      declarations: [...new Set(propertiesOf(rule))]
        .filter((name) => !isCovered(name))
        .map(handBack),
    }
  })
  return [...twins, ...preflightTwins(rules)]
}
