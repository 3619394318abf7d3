import { baseTheme } from '../tokens/base.js'
import type { ThemeConfig } from '../tokens/index.js'
import { SCALES, type ScaleName } from '../tokens/scales.js'
import { append, type Token } from './model.js'
import { Naming, type Place } from './naming.js'
import { show, type Report } from './report.js'
import type { ModePlan } from './resolve/modes.js'
import type { Outcome } from './resolve/resolve.js'
import { FORMATS } from './value/format.js'

/** A mode with every token worked out. */
export interface ResolvedMode extends ModePlan {
  readonly outcomes: ReadonlyMap<string, Outcome>
}

export interface Assembled {
  readonly theme: ThemeConfig
  readonly names: Record<string, string>
  readonly descriptions: Record<string, string>
}

type Values = Map<Place, string>

/** Each token that some mode can use, as it first comes; the rest are reported. */
function usable(modes: readonly ResolvedMode[], report: Report): Map<string, Outcome> {
  const first = new Map<string, Outcome>()
  for (const { outcomes } of modes) {
    for (const [key, outcome] of outcomes)
      if (outcome.css && !first.has(key)) first.set(key, outcome)
  }
  for (const { outcomes, name } of modes) {
    for (const [key, { token, fault, scale, type }] of outcomes) {
      const kept = first.get(key)
      if (token.optional || (kept && kept.scale === scale)) continue
      if (fault ?? kept) {
        const cause = fault ?? `${show(token.value)} is not a ${FORMATS[kept!.scale!][0]}`
        report.broken(token.file, key, cause, kept && name)
      } else report.skipped(token.file, key, `${type ? `of type ${type} ` : ''}that no scale takes`)
    }
  }
  return first
}

function placeAll(
  first: ReadonlyMap<string, Outcome>,
  modes: readonly ResolvedMode[],
  report: Report,
): Map<string, Place> {
  const all = [...first.values()]
  const naming = new Naming(all.flatMap(({ token, scale }) => (scale === 'colors' ? [token] : [])))
  const rivals = new Map<string, { token: Token; wish: Place; longer: () => Place[] }[]>()
  for (const { token, scale } of all) {
    const [wish, longer] = naming.wishes(token, scale!)
    append(rivals, `${scale}.${wish.flat}`, { token, wish, longer })
  }
  // Every first choice is given out before any second one, which so cannot displace it.
  const places = new Map<string, Place>()
  const standsFor = (alias: Token, target: Token): boolean =>
    modes.every(({ outcomes }) => outcomes.get(alias.key)?.alias === target.key)
  for (const group of rivals.values()) {
    const [a, b] = group
    if (b && (standsFor(a!.token, b.token) || (b.token.exact && !a!.token.exact))) {
      group.splice(0, 2, b, a!)
    }
    places.set(group[0]!.token.key, naming.take([group[0]!.wish]))
  }
  for (const [winner, ...others] of rivals.values()) {
    for (const { token, wish, longer } of others) {
      // As `--color-ring: var(--ring)` does, it only gives the winner a second name.
      const isSame = standsFor(token, winner!.token)
      const place = isSame ? places.get(winner!.token.key)! : naming.take([wish, ...longer()])
      places.set(token.key, place)
      if (isSame) continue
      report.note(
        `${token.file}: ${token.key} would share the name $${wish.flat} with ${winner!.token.key}, so it is $${place.flat}.`,
      )
    }
  }
  return places
}

function toConfig(values: Values): Record<string, unknown> {
  const scales = new Map<ScaleName, Map<string, [string, string][]>>()
  for (const [{ scale, name, shade }, value] of values) {
    if (!scales.has(scale)) scales.set(scale, new Map())
    append(scales.get(scale)!, name, [shade, value])
  }
  const entry = ([name, shades]: [string, [string, string][]]): [string, unknown] => [
    name,
    shades.length === 1 && shades[0]![0] === 'default' ? shades[0]![1] : Object.fromEntries(shades),
  ]
  return Object.fromEntries(
    SCALES.filter((scale) => scales.has(scale)).map((scale) => [
      scale,
      Object.fromEntries(Array.from(scales.get(scale)!, entry)),
    ]),
  )
}

/** The roles that must both have a dark value, or huetype takes a mode to be light. */
const isPageRole = ({ scale, flat }: Place): boolean =>
  scale === 'colors' && (flat === 'background' || flat === 'text')

/** Names the tokens, and writes the base and what each mode changes as a config. */
export function assemble(modes: readonly ResolvedMode[], report: Report): Assembled {
  const first = usable(modes, report)
  const places = placeAll(first, modes, report)

  function valuesOf(outcomes: ReadonlyMap<string, Outcome>): Values {
    const values: Values = new Map()
    for (const [key, { scale, css, alias, written }] of outcomes) {
      const place = places.get(key)
      if (!place || !css || scale !== place.scale) continue
      const target = alias === undefined ? undefined : places.get(alias)
      if (target === place) continue
      const isLinked = target && outcomes.get(alias!)?.scale === target.scale
      const prefix = target?.scale === scale ? '' : `$${target?.scale}`
      values.set(place, written ?? (isLinked ? `${prefix}$${target.flat}` : css))
    }
    return values
  }

  // A mode can only change a token that the base has, so the base takes those that it lacks.
  const layers = modes.map(({ outcomes }) => valuesOf(outcomes))
  const base: Values = new Map()
  for (const layer of layers) {
    for (const [place, value] of layer) if (!base.has(place)) base.set(place, value)
  }

  // For a role that only other modes set, the base keeps huetype's own value.
  const isLate = (place: Place): boolean =>
    !layers[0]!.has(place) && Object.hasOwn(baseTheme.source.values, `${place.scale}.${place.flat}`)

  const dark = layers[modes.findIndex(({ name }) => name === 'dark')]
  const keyOf = new Map(
    [...places].filter(([, place]) => isPageRole(place)).map(([key, place]) => [place, key]),
  )
  const seen = new Set(['light{}', ...(dark ? ['dark{}'] : [])])
  const configs = modes.slice(1).flatMap(({ name, scheme, combined, outcomes }, index) => {
    const layer = layers[index + 1]!
    const under = scheme === 'dark' && name !== 'dark' ? dark : undefined
    const changes: Values = new Map()
    for (const [place, usual] of base) {
      const inherited = under?.get(place) ?? (isLate(place) ? undefined : usual)
      const value = layer.get(place) ?? inherited
      const key = scheme === 'dark' && !under ? keyOf.get(place) : undefined
      const isStuck = key !== undefined && outcomes.get(key)?.css === first.get(key)?.css
      const isNeeded = isStuck || (key !== undefined && !layer.has(place))
      if (value !== undefined && (value !== inherited || isNeeded)) changes.set(place, value)
    }
    const config = toConfig(changes)
    if (combined && name !== 'dark') {
      const id = scheme + JSON.stringify(config)
      if (seen.has(id)) return []
      seen.add(id)
    }
    return [[name, scheme === 'dark' && name !== 'dark' ? { scheme, ...config } : config]]
  })

  const names = new Map<string, string>()
  const descriptions = new Map<string, string>()
  for (const [key, { token }] of first) {
    const { scale, flat } = places.get(key)!
    names.set(key, `$${flat}`)
    if (token.listedAs && !names.has(token.listedAs)) names.set(token.listedAs, `$${flat}`)
    if (token.description?.trim()) descriptions.set(`${scale}.${flat}`, token.description)
  }
  return {
    theme: {
      ...toConfig(new Map([...base].filter(([place]) => !isLate(place)))),
      ...(configs.length > 0 && { modes: Object.fromEntries(configs) }),
    },
    names: Object.fromEntries(names),
    descriptions: Object.fromEntries(descriptions),
  }
}
