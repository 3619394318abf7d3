import { followAliases } from '../../tokens/references.js'
import { isScale } from '../../tokens/scales.js'
import { append } from '../model.js'
import { originText } from '../own-format.js'
import type { Place } from '../place.js'
import type { Generated, Written } from '../read/generated.js'
import type { Outcome } from '../resolve/resolve.js'
import { FORMATS } from '../value/format.js'
import type { Naming } from './naming.js'

/** Whether a token of one scale can still be offered in another, where it used to be. */
export const fitsIn = (scale: string, outcome: Outcome): boolean =>
  scale === outcome.scale ||
  (isScale(scale) &&
    ![scale, outcome.scale].includes('colors') &&
    FORMATS[scale][1](outcome.css) !== undefined)

/** For a file that does not say where its tokens came from: those that could have had each id. */
function suspects(
  { tokens, names }: Generated,
  outcomes: readonly Outcome[],
  naming: Naming,
): Map<string, Outcome[]> {
  const found = new Map<string, Outcome[]>()
  const scales = [...new Set(tokens.map(({ place }) => place.scale))]
  for (const outcome of outcomes) {
    for (const scale of scales.filter((each) => fitsIn(each, outcome))) {
      if (names) append(found, `${scale}.${names.get(outcome.token.key)}`, outcome)
      else {
        const [wish, longer] = naming.wishes(outcome.token, scale)
        for (const id of new Set([wish, ...longer()].map((each) => each.id)))
          append(found, id, outcome)
      }
    }
  }
  return found
}

/** The places that each token had in the last import, by its key. */
export function keptPlaces(
  previous: Generated,
  outcomes: readonly Outcome[],
  naming: Naming,
): Map<string, Place[]> {
  const base = previous.tokens.filter(({ mode }) => mode === undefined)
  let ownerOf: (token: Written) => Outcome | undefined
  if (base.some(({ origin }) => origin !== undefined)) {
    const byOrigin = new Map(outcomes.map((each) => [originText(each.token.key), each]))
    ownerOf = ({ origin }) => byOrigin.get(origin!)
  } else {
    const byId = suspects(previous, outcomes, naming)
    const values = followAliases(
      Object.fromEntries(base.map(({ place, value = '' }) => [place.id, value])),
    )
    ownerOf = ({ place }) => {
      const rivals = byId.get(place.id) ?? []
      // A token that only stands for a rival did not hold the name.
      const keys = new Set(rivals.map(({ token }) => token.key))
      const all = rivals.filter(({ alias }) => !keys.has(alias!))
      const inScale = all.filter(({ scale }) => scale === place.scale)
      const isSame = ({ css }: Outcome): boolean => css === values[place.id]
      // A token's value tells it from a newcomer that would like the same name.
      if (previous.names) return inScale.find(isSame) ?? inScale[0] ?? all.find(isSame)
      return inScale.length > 0 ? inScale.find(isSame) : (all.find(isSame) ?? all[0])
    }
  }

  const kept = new Map<string, Place[]>()
  for (const token of base) {
    const owner = ownerOf(token)
    if (owner && fitsIn(token.place.scale, owner)) append(kept, owner.token.key, token.place)
  }
  return kept
}
