import { staysInPlace } from '../../tokens/css-text.js'
import { isObject } from '../../tokens/entries.js'
import { BREAKPOINTS, withBreakpointsSorted } from '../breakpoints.js'
import { toDeclarations } from './declarations.js'
import { escapeKey, refuse } from './escape.js'
import { nest, picksSelf } from './selectors.js'
import { expandShorthand } from './shorthands.js'
import { splitList } from './split.js'
import { resolveTokens } from './tokens.js'
import type { Declaration, ResolveTokens, Rule, Styles } from './tree.js'

/** Where a block of styles stands: a rule, before it has declarations. */
export type Place = Omit<Rule, 'declarations'>

/** What a component gives as its selector starts with this. */
const COMPONENT_CLASS = '.ht-'

/** The place of a style sheet's top level, where each key is a whole selector or an at-rule. */
export const TOP_LEVEL: Place = { conditions: [], selectors: [] }

/** The place of the styles of the elements that `selector` picks. */
export const placeOf = (selector: string, conditions: readonly string[] = []): Place => ({
  conditions,
  selectors: [selector],
  owner: selector,
})

/** The place of the block that stands under `key`. */
function enter(outer: Place, key: string): Place {
  const text = escapeKey(key)
  if (key[0] === '@') {
    return { ...outer, conditions: [...outer.conditions, BREAKPOINTS[key] ?? text] }
  }
  const written = splitList(text)
  const nested = outer.selectors.flatMap((parent) => written.map((each) => nest(parent, each)))
  return {
    conditions: outer.conditions,
    selectors: nested.length > 0 ? nested : written,
    owner: written.every(picksSelf) ? outer.owner : undefined,
    namesComponent: outer.namesComponent || key.includes(COMPONENT_CLASS),
  }
}

/**
 * Reads a style object into rules, in the order written. Text that could leave its place is left
 * out, so all that the tree holds is safe to print.
 */
export function toRules(
  styles: Styles,
  place: Place,
  resolve: ResolveTokens = resolveTokens,
): Rule[] {
  const rules: Rule[] = []
  // The declarations of the rule that is open. A nested block closes it.
  let open: Declaration[] | undefined

  function read(key: string, value: unknown): void {
    if (value == null || value === false) return
    // A list is a property's fallback values, or one at-rule several times.
    if (Array.isArray(value)) return value.forEach((each) => read(key, each))
    if (isObject(value)) {
      open = undefined
      rules.push(
        ...(staysInPlace(key) ? toRules(value, enter(place, key), resolve) : refuse(key, value)),
      )
      return
    }
    const expanded = expandShorthand(key, value)
    if (expanded) return Object.entries(expanded).forEach((entry) => read(...entry))
    if (!open) rules.push({ ...place, declarations: (open = []) })
    open.push(...toDeclarations(key, value, resolve))
  }

  for (const key of withBreakpointsSorted(Object.keys(styles))) read(key, styles[key])
  return rules
}
