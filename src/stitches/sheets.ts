// Stitches' cascade: specificity decides, then the group that a rule is in, then what came first.
import { isSimulated } from '../style/cascade/flat.js'
import { inHuetypeLayers, withImportance } from '../style/cascade/layered.js'
import { handBack } from '../style/cascade/twins.js'
import { print } from '../style/compile/print.js'
import { placeOf, toRules } from '../style/compile/rules.js'
import type { Declaration, Rule, Styles } from '../style/compile/tree.js'
import { createResource, type Resource } from '../style/delivery/resource.js'

/** Stitches' names for base styles, variants, responsive ones, compounds and `css`, weakest first. */
export const GROUPS = ['styled', 'onevar', 'resonevar', 'allvar', 'inline'] as const

export type Group = (typeof GROUPS)[number]

/** A class and its written-out styles. */
export type Member = readonly [className: string, blocks: readonly Styles[]]

/** Rules of one group, under a name that is equal wherever they are. */
export interface Sheet {
  readonly id: string
  readonly group: Group
  readonly members: readonly Member[]
  readonly rules: readonly Rule[]
}

/** Some classes, and the sheets that define them. */
export interface Classes {
  readonly names: readonly string[]
  readonly sheets: readonly Sheet[]
}

/** `filter` is added to the selector of each class. */
export function sheetOf(id: string, group: Group, members: readonly Member[], filter = ''): Sheet {
  const rules = members.flatMap(([className, blocks]) =>
    blocks.flatMap((styles) =>
      toRules(styles, placeOf(`.${className}${filter}`), (_, value) => value),
    ),
  )
  return { id, group, members, rules }
}

/** A class with a sheet of its own. */
export const classOf = (id: string, group: Group, blocks: readonly Styles[]): Classes => ({
  names: [id],
  sheets: [sheetOf(id, group, [[id, blocks]])],
})

const isVariable = ({ property }: Declaration): boolean => property.startsWith('--')

const mapDeclarations = (
  rules: readonly Rule[],
  map: (declaration: Declaration) => Declaration | [],
): Rule[] => rules.map((rule) => ({ ...rule, declarations: rule.declarations.flatMap(map) }))

/**
 * Each rule meets the page's unlayered CSS with its own specificity, as in Stitches. Where it wins,
 * it hands back to the layers. There it beats a built-in component, and loses to a utility.
 */
export function printSheet(rules: readonly Rule[]): string {
  if (process.env.NODE_ENV !== 'production' && isSimulated()) return print(rules)
  const layered = mapDeclarations(withImportance(rules, false), (each) =>
    isVariable(each) ? [] : each,
  )
  const unlayered = mapDeclarations(rules, (each) =>
    each.important || isVariable(each) ? each : handBack(each.property),
  )
  return inHuetypeLayers([{ rank: { tier: 'over', depth: 0 }, rules: layered }]) + print(unlayered)
}

/** React keeps the resources of one precedence together, in the order in which it met them. */
export const resourceIn = (group: Group, href: string, css: string): Resource =>
  createResource(href, css, `huetype-${group}`)

/** React orders precedences by first use, so a group must be named before any stronger one. */
export const placeholders: readonly Resource[] = /* @__PURE__ */ GROUPS.map((group) =>
  resourceIn(group, `hs-${group}`, ''),
)
