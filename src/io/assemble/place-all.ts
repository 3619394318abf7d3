import { append, type Token } from '../model.js'
import { placeIn, type Place } from '../place.js'
import type { Generated } from '../read/generated.js'
import type { Report } from '../report.js'
import type { Outcome, ResolvedMode } from '../resolve/resolve.js'
import { keptPlaces } from './kept-names.js'
import { Naming } from './naming.js'
import { ROLES } from './role-names.js'

/** Where the tokens of an import go, by key. */
export interface Placement {
  readonly places: Map<string, Place>
  /** A token's places in other scales than its own. */
  readonly copies: Map<string, Place[]>
  /** The tokens that only give another a second path. They have its place, and no value there. */
  readonly echoes: Set<string>
}

export interface PlacingOptions {
  readonly previous?: Generated | undefined
  /** Why a token may not have a place, if it may not. */
  readonly refusal: (place: Place, key: string) => string | undefined
}

const ROLE_IDS = new Set(ROLES.map((role) => `colors.${role}`))

interface Rival {
  readonly token: Token
  readonly wish: Place
  readonly longer: () => Place[]
}

/** Gives each token a place that no other has. A name from the last import stays with its token. */
export function placeAll(
  all: readonly Outcome[],
  modes: readonly ResolvedMode[],
  report: Report,
  { previous, refusal }: PlacingOptions,
): Placement {
  const naming = new Naming(all.flatMap(({ token, scale }) => (scale === 'colors' ? [token] : [])))
  const kept = previous ? keptPlaces(previous, all, naming) : new Map<string, Place[]>()
  const places = new Map<string, Place>()
  const copies = new Map<string, Place[]>()
  const echoes = new Set<string>()
  const holders = new Map<string, Token>()
  const give = (token: Token, wishes: readonly Place[]): Place => {
    const place = naming.take(wishes)
    holders.set(place.id, token)
    return place
  }

  for (const { token, scale } of all) {
    for (const place of kept.get(token.key) ?? []) {
      if (refusal(place, token.key) || holders.has(place.id)) continue
      const isMain = place.scale === scale && !places.has(token.key)
      if (isMain) places.set(token.key, give(token, [place]))
      else append(copies, token.key, give(token, [place]))
    }
  }

  const standsFor = ({ key }: Token, target: Token): boolean =>
    modes.every(({ outcomes }) => outcomes.get(key)?.alias === target.key)
  // A Sass variable is often there to be written into a map or a custom property of its name.
  const isSourceOf = ({ key }: Token, target: Token): boolean => {
    const { outcomes } = modes[0]!
    const isPair = key.startsWith('$') && /^(?:--|\$)/.test(target.key)
    return isPair && outcomes.get(key)?.css === outcomes.get(target.key)?.css
  }

  const rivals = new Map<string, Rival[]>()
  for (const { token, scale } of all) {
    if (places.has(token.key) || (token.dormant && !copies.has(token.key))) continue
    const [wish, longer] = naming.wishes(token, scale!)
    append(rivals, wish.id, { token, wish, longer })
  }
  // Every first choice is given out before any second one, which so cannot displace it.
  for (const [id, group] of rivals) {
    const [a, b] = group as [Rival, Rival?]
    const isSecond = b && (standsFor(a.token, b.token) || (b.token.home && !a.token.home))
    // Material lists each role's seed beside its schemes. The one that follows the mode is the role.
    const follower = group.find((it) => it.token.optional && ROLE_IDS.has(id))
    const { token, wish } = follower ?? (isSecond ? b : a)
    if (holders.has(id) || refusal(wish, token.key)) continue
    places.set(token.key, give(token, [wish]))
    if (!b) rivals.delete(id)
  }
  for (const [id, group] of rivals) {
    const holder = holders.get(id)
    for (const { token, wish, longer } of group) {
      if (places.has(token.key)) continue
      // As `--color-ring: var(--ring)` does, it may only give the holder a second name.
      const held = holder && places.get(holder.key)
      if (held?.scale === wish.scale && (standsFor(token, holder!) || isSourceOf(token, holder!))) {
        places.set(token.key, held)
        echoes.add(token.key)
        continue
      }
      const refused = refusal(wish, token.key)
      const wishes = [wish, ...longer()].filter((each) => !refusal(each, token.key))
      const place = give(token, wishes[0] ? wishes : [placeIn(wish.scale, `${wish.flat}-source`)])
      places.set(token.key, place)
      const why = refused ?? `would share the name $${wish.flat} with ${holder?.key}`
      report.renamed(token.file, token.key, why, place.flat)
    }
  }

  // In both of its scales a token has one name, so `width: '$x'` means what `space` has for it.
  for (const { token, twin } of all) {
    if (!twin || echoes.has(token.key) || !places.has(token.key)) continue
    if (copies.get(token.key)?.some(({ scale }) => scale === twin)) continue
    append(copies, token.key, give(token, [placeIn(twin, places.get(token.key)!.flat)]))
  }
  return { places, copies, echoes }
}
