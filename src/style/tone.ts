// A tone is one colour, `--tone-fill`, and those that CSS derives from it. The derivation is long,
// so one sheet holds it for every element, and a colour adds only the rule that names it.
import { isObject } from '../tokens/entries.js'
import { clipped, NAMED_SHADES, toneOf } from '../tokens/tone.js'
import { createCache } from './cache.js'
import { resourcesOf, sheetOf } from './cascade/sheet.js'
import { print } from './compile/print.js'
import { placeOf, toRules, type Place } from './compile/rules.js'
import { nameOf, overruling, TONE_FILL } from './compile/shorthands.js'
import type { Rule, Styles } from './compile/tree.js'
import { createResource } from './delivery/resource.js'
import { hash } from './hash.js'
import { combine, type Styling } from './styling.js'

const FILL = `var(${TONE_FILL})`

const HAS_RELATIVE_COLORS = '@supports (color:oklch(from light-dark(red,red) l c h))'

/** What a browser without relative colours gets for a derived colour. */
const plainColorFor = (role: string): string =>
  role.startsWith('soft') ? '$border' : ({ on: '$background', text: '$text' }[role] ?? FILL)

function derivationAt(place: Place): Rule[] {
  const plain: Record<string, string> = {}
  const derived: Record<string, string> = { '--ht-shown': clipped(FILL) }
  for (const [role, value] of Object.entries(toneOf(FILL, 'var(--ht-shown)'))) {
    const unlessNamed = (color: string): string =>
      NAMED_SHADES.includes(role) ? `var(${overruling(role)},${color})` : color
    plain[`--tone-${role}`] = unlessNamed(plainColorFor(role))
    derived[`--tone-${role}`] = unlessNamed(value)
  }
  return toRules({ ...plain, [HAS_RELATIVE_COLORS]: derived }, place)
}

const DERIVING_CLASS = 'ht--tone'

/** Adds the class that derives the colours of an element's tone, if `styling` may set one. */
export function withDerivation(styling: Styling): Styling {
  if (!styling.setsTone) return styling
  const selector = `:where(.${DERIVING_CLASS})`
  const resources = resourcesOf(DERIVING_CLASS, () =>
    sheetOf(derivationAt(placeOf(selector)), { tier: 'under', depth: 0 }, selector),
  )
  return combine([styling, { className: DERIVING_CLASS, resources }])
}

const setsTone = (rule: Rule): boolean =>
  rule.declarations.some(({ property }) => property === TONE_FILL)

/** Whether some styles name a tone, at any depth. Their element then needs `withDerivation`. */
export const namesTone = (styles: Styles): boolean =>
  Object.entries(styles).some(([key, value]) =>
    key === 'tone' || key === TONE_FILL ? value : isObject(value) && namesTone(value),
  )

/** The derivation for elements that get a tone from some rules, and cannot be given the class. */
export function derivationFor(rules: readonly Rule[]): Rule[] {
  const selectors = rules.filter(setsTone).flatMap((rule) => rule.selectors)
  return selectors.length > 0 ? derivationAt({ conditions: [], selectors }) : []
}

function compileColor(color: string): Styling {
  const className = `hc-${nameOf(color) ?? hash(color)}`
  const write = (): string => print(toRules({ tone: color }, placeOf(`:where(.${className})`)))
  return { className, resources: [createResource(className, write)], setsTone: true }
}

const colors = /* @__PURE__ */ createCache<Styling>()

/** The class for a `color` prop. Its rule lies in no layer, and so beats every `tone`. */
export const colorStyling = (color: string): Styling =>
  (colors(color).value ??= compileColor(color))
