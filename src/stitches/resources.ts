// How the sheets of `styled` reach the page: as React style resources.
import { print } from '../style/compile/print.js'
import type { Rule } from '../style/compile/tree.js'
import { isServerComponent } from '../style/delivery/nonce.js'
import type { Resource } from '../style/delivery/resource.js'
import type { Instance } from './instance.js'
import { GROUPS, placeholders, printSheet, resourceIn, sheetOf, type Sheet } from './sheets.js'

/** The keyframes that some rules name. On a server, `getCssText` has them already. */
function keyframesFor({ animations }: Instance, rules: readonly Rule[]): Rule[] {
  if (!isServerComponent && typeof document !== 'object') return []
  const words = rules.flatMap(({ declarations }) =>
    declarations.flatMap(({ value }) => value.split(/[^\w-]/)),
  )
  return [...new Set(words)].flatMap((word) => animations.get(word) ?? [])
}

const resources = /* @__PURE__ */ new WeakMap<Sheet, Resource>()

function resourceOf(instance: Instance, sheet: Sheet): Resource {
  const { id, group, rules } = sheet
  if (!resources.has(sheet)) {
    resources.set(
      sheet,
      resourceIn(group, id, printSheet(rules) + print(keyframesFor(instance, rules))),
    )
  }
  return resources.get(sheet)!
}

/** The resources of an element's sheets, group by group, with none of the weaker groups unnamed. */
export function resourcesOf(instance: Instance, all: readonly Sheet[]): Resource[] {
  const sheets = all.filter(({ rules }) => rules.length > 0)
  const strongest = Math.max(-1, ...sheets.map(({ group }) => GROUPS.indexOf(group)))
  const own = GROUPS.slice(0, strongest + 1).flatMap((group, index) => {
    const members = sheets.filter((sheet) => sheet.group === group)
    return members.length > 0
      ? members.map((sheet) => resourceOf(instance, sheet))
      : placeholders[index]!
  })
  return isServerComponent ? [instance.themeResource(), ...own] : own
}

/** `padding-left` and `padding` are of one family. */
const familiesOf = ({ rules }: Sheet): string[] =>
  rules.flatMap(({ declarations }) =>
    declarations.map(({ property }) => /^--.*|[a-z]+/.exec(property)![0]),
  )

/** Marks an element on which classes from `css()` contend with those of `styled`. */
export const CONTESTED = 'ht--contested'

const copies = /* @__PURE__ */ new WeakMap<Sheet, Sheet>()

/** A copy lies behind all of Stitches' sheet, so it must leave every other element alone. */
function copyOf(sheet: Sheet): Sheet {
  const { id, group, members } = sheet
  if (!copies.has(sheet)) {
    copies.set(sheet, sheetOf(`${id}-copy`, group, members, `:where(.${CONTESTED})`))
  }
  return copies.get(sheet)!
}

/**
 * Copies of the sheets of the `css()` classes in `className`, if they may contend with `own`.
 * Stitches' sheet lies before all resources, so the copies go as resources, each into its group.
 */
export function rivalSheets(
  { sheetsByClass }: Instance,
  className: string,
  own: readonly Sheet[],
): Sheet[] {
  const others = className.split(' ').flatMap((name) => sheetsByClass.get(name) ?? [])
  if (others.length === 0) return others
  const families = new Set(own.flatMap(familiesOf))
  const contends =
    families.has('all') || others.flatMap(familiesOf).some((each) => families.has(each))
  return contends ? [...new Set(others)].map(copyOf) : []
}
