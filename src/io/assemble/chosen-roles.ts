import { suggest } from '../../tokens/nearest.js'
import { NAMED_SHADES } from '../../tokens/tone.js'
import { ImportError } from '../limits.js'
import type { Outcome } from '../resolve/resolve.js'
import { wordsOf } from '../words.js'
import { Naming } from './naming.js'
import type { PlacingOptions } from './place-all.js'
import { FILL_ROLES, ROLES } from './role-names.js'

/** What a user may pick a token for: a role, or a named shade of one. */
export const CHOICES = [
  ...ROLES,
  ...FILL_ROLES.flatMap((role) => NAMED_SHADES.map((shade) => `${role}-${shade}`)),
  'muted-text',
]

/** The key of the colour that the user has picked for each role, by its path or by its `$token`. */
export function chosenRoles(
  given: Readonly<Record<string, string>>,
  tokens: ReadonlyMap<string, Outcome>,
): Map<string, string> {
  const keyOf = ([role, path]: [string, string]): [string, string] => {
    if (!CHOICES.includes(role)) {
      throw new ImportError(`Unknown role ${role}.${suggest(role, CHOICES)}`)
    }
    const colors = [...tokens.values()].flatMap((it) =>
      it.scale === 'colors' && !it.token.dormant ? it.token : [],
    )
    const naming = new Naming(colors)
    const found =
      colors.find(({ key }) => key === path) ??
      colors.find(({ key, listedAs }) => listedAs === path || key === `--${path}`) ??
      colors.find((each) => naming.wishes(each, 'colors')[0].flat === path.replace(/^\$/, ''))
    if (found) return [role, found.key]
    const keys = colors.map(({ key }) => key)
    const shade = keys.find((key) => key.startsWith(`${path}.`) || key.startsWith(`${path}-`))
    const hint = shade ? ` Name one shade, such as ${shade}.` : suggest(path, keys)
    throw new ImportError(`Role ${role}: no colour was imported from ${path}.${hint}`)
  }
  return new Map(Object.entries(given).map(keyOf))
}

/** Keeps other tokens out of the places that the user's picks need, and out of reserved ones. */
export const refusalFor =
  (chosen: ReadonlyMap<string, string>): PlacingOptions['refusal'] =>
  ({ scale, flat }, key) => {
    if (scale === 'media' && flat === 'initial') return 'has a name that responsive props reserve'
    if (scale !== 'colors' || chosen.size === 0) return undefined
    // The label and hover of another colour would not suit the pick, unless it is one of its shades.
    const [role = '', shade = '', more] = flat.split('-')
    const isShade = NAMED_SHADES.includes(shade) && !more && FILL_ROLES.includes(role)
    const owner = chosen.get(flat) ?? (isShade ? chosen.get(role) : undefined)
    const isKin = !chosen.has(flat) && wordsOf(owner ?? '').includes(role)
    return owner === undefined || owner === key || isKin ? undefined : `makes way for ${owner}`
  }
