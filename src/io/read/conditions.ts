import { count } from '../limits.js'
import type { Axis, Condition, Option, Token, TokenSet } from '../model.js'
import type { Report } from '../report.js'
import { isScheme, modeWords, schemeIn } from '../words.js'

const keysOf = (sets: readonly TokenSet[]): Set<string> =>
  new Set(sets.flatMap(({ tokens }) => tokens.map(({ key }) => key)))

const sharedWith = (keys: ReadonlySet<string>, { tokens }: TokenSet): number =>
  tokens.filter(({ key }) => keys.has(key)).length

/**
 * Makes sets that are named light and dark apply in those schemes. They must define the same
 * tokens: `dark-blue.json` beside `light-blue.json` is only two colours.
 */
export function conditionByName(sets: readonly TokenSet[]): TokenSet[] {
  const loose = sets.filter(({ when }) => !when)
  const dark = loose.filter(({ name }) => schemeIn(name) === 'dark')
  if (dark.length === 0) return [...sets]
  const others = keysOf(loose.filter(({ name }) => schemeIn(name) !== 'dark'))
  if (!dark.some((set) => sharedWith(others, set) > 0)) return [...sets]

  const conditions = new Map<TokenSet, Condition>()
  const taken = { light: new Set<string>(), dark: new Set<string>() }
  const plainestFirst = loose.toSorted(
    (a, b) => modeWords(a.name).length - modeWords(b.name).length,
  )
  for (const set of plainestFirst) {
    const scheme = schemeIn(set.name)
    if (!scheme) continue
    // A second dark set with the same tokens is a mode of its own, such as `dark-dimmed`.
    const isVariant = sharedWith(taken[scheme], set) * 2 > set.tokens.length
    const name = modeWords(set.name).filter((word) => !isScheme(word))
    conditions.set(set, { scheme, name: isVariant ? name.join('-') || undefined : undefined })
    if (!isVariant) for (const { key } of set.tokens) taken[scheme].add(key)
  }
  return sets.map((set) => ({ ...set, when: set.when ?? conditions.get(set) }))
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b))

/** Says where one file replaces the tokens of another, which is often a mode in disguise. */
export function noteOverrides(sets: readonly TokenSet[], report: Report): void {
  if (sets.length < 2) return
  const seen = new Map<string, { value: unknown; set: TokenSet }>()
  for (const set of sets) {
    const replaced = set.tokens.flatMap(({ key, value }) => {
      const before = seen.get(key)
      seen.set(key, { value, set })
      const differs = before && before.set !== set && !isSame(before.value, value)
      return differs ? [`${key} of ${before.set.name}`] : []
    })
    if (replaced.length === 0) continue
    const place = set.order === undefined ? set.file : `${set.file}: ${set.name}`
    report.note(
      `${place}: replaces ${count(replaced.length, 'token')}, such as ${replaced[0]}. If they are modes, pass a file for each with --mode.`,
    )
  }
}

/** Whether the page is dark until a `light` rule says otherwise. */
function isDarkByDefault(base: readonly TokenSet[], conditional: readonly TokenSet[]): boolean {
  const light = conditional.filter(({ when }) => when!.scheme === 'light' && !when!.name)
  if (light.length === 0) return false
  const values = new Map(base.flatMap(({ tokens }) => tokens.map(({ key, value }) => [key, value])))
  return light.some(({ tokens }) =>
    tokens.some(
      ({ key, value }) => typeof value === 'string' && (values.get(key) ?? value) !== value,
    ),
  )
}

export const hasLightDark = ({ value }: Token): boolean =>
  typeof value === 'string' && value.includes('light-dark(')

/** The axis whose options are the conditions that sets apply under. */
export function conditionAxis(base: readonly TokenSet[], conditional: readonly TokenSet[]): Axis {
  const weight = ({ when }: TokenSet): number => (when!.name ? 2 : 0) + (when!.scheme ? 1 : 0)
  const ordered = conditional.toSorted((a, b) => weight(a) - weight(b))
  const optionFor = ({ name, scheme = 'light' }: Condition): Option => {
    const sets = ordered.filter(
      ({ when }) => (!when!.name || when!.name === name) && (when!.scheme ?? scheme) === scheme,
    )
    const own = sets.findLast((set) => set.when!.name && set.scheme)?.scheme
    const suffix = scheme === 'dark' && schemeIn(name ?? '') !== 'dark' ? '-dark' : ''
    return { name: name ? name + suffix : scheme, sets, scheme: own }
  }

  const conditions = conditional.map(({ when }) => when!)
  const needsDark =
    conditions.some(({ scheme, name }) => scheme === 'dark' && !name) ||
    base.some(({ tokens }) => tokens.some(hasLightDark)) ||
    isDarkByDefault(base, conditional)
  const named = new Map(
    conditions.flatMap((when) =>
      when.name ? [[`${when.name} ${when.scheme === 'dark'}`, when]] : [],
    ),
  )
  const light = optionFor({})
  const options = [
    ...(needsDark ? [optionFor({ scheme: 'dark' })] : []),
    ...[...named.values()].map(optionFor),
  ]
  const isEmpty = [...base, ...light.sets].every(({ tokens }) => tokens.length === 0)
  return { name: '', options: isEmpty && options.length > 0 ? options : [light, ...options] }
}
