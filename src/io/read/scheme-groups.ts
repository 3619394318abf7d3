import type { Scheme } from '../../tokens/index.js'
import { append, type Token, type TokenSet } from '../model.js'
import { namesComponent, onlyScheme, wordsOf } from '../words.js'

/** A token in a group that is named light or dark. */
interface Member {
  readonly token: Token
  readonly scheme: Scheme
  /** Where that group stands in its path. */
  readonly at: number
  /** Its path without that group. */
  readonly path: readonly string[]
  /** A group around it has a name that could be a token's. */
  readonly isWrapped: boolean
}

const isGeneral = (group: string): boolean =>
  wordsOf(group).every((word) =>
    /^(?:colou?rs?|palettes?|themes?|schemes?|modes?|tokens|semantics?|sys|system|css|vars|variables)$/.test(
      word,
    ),
  )

function memberOf(token: Token): Member | undefined {
  if (!/light|dark/i.test(token.key)) return undefined
  const lead = token.lead ?? 0
  // A flat file has keys such as `Light/Surface/Page`.
  const steps = token.path.flatMap((step, index) => (index < lead ? step : step.split('/')))
  const at = steps.findIndex((group, index) => index >= lead && /light|dark/i.test(group))
  const scheme = at < 0 ? undefined : onlyScheme(steps[at]!)
  // With shades straight under them, light and dark are two colours.
  const isShade = /^\d+$|^(?:default|\$root)$/i.test(steps[at + 1] ?? '0')
  const around = steps.slice(lead, at)
  // In `button.dark`, the group is a variant and not a scheme.
  if (!scheme || isShade || around.some(namesComponent)) return undefined
  return { token, scheme, at, path: steps.toSpliced(at, 1), isWrapped: !around.every(isGeneral) }
}

/** The tokens that stand under both a `light` and a `dark` group. */
export function schemePairs(tokens: readonly Token[]): Member[][] {
  const byPath = new Map<string, Member[]>()
  for (const member of tokens.map(memberOf)) {
    if (member) append(byPath, member.path.join('.'), member)
  }
  const pairs = [...byPath.values()].filter(([a, b, more]) => b && !more && a!.scheme !== b.scheme)
  // Under a name of any other kind, they are schemes if they are most of the file, or set the page.
  const isTheme =
    pairs.length * 4 > tokens.length ||
    pairs.some(([first]) => first!.isWrapped && /^(?:background|bg)$/i.test(first!.path.at(-1)!))
  return pairs.filter(([first]) => isTheme || !first!.isWrapped)
}

/** Where `light.x` and `dark.x` must keep their paths, adds an `x` that follows the mode. */
export function followers({ name, file, tokens }: TokenSet): TokenSet[] {
  const pairs = schemePairs(tokens)
  if (pairs.length === 0) return []
  const taken = new Set(tokens.map(({ key }) => key))
  const members = pairs.flat().filter(({ path }) => !taken.has(path.join('.')))
  const wrappers = new Set(members.map(({ path, at }) => path.slice(0, at).join('.')))
  // One wrapper around most of the file tells no token from another.
  const isNoise = wrappers.size === 1 && members.length * 2 > tokens.length
  const follower = ({ token, path, at }: Member): Token => ({
    key: path.join('.'),
    path,
    lead: at > 0 && (isNoise || /vars|variables/i.test(path[at - 1]!)) ? at : token.lead,
    file: token.file,
    hidden: token.hidden,
    value: `{${token.key}}`,
    optional: true,
  })
  return (members.length > 0 ? (['light', 'dark'] as const) : []).map((scheme) => ({
    name,
    file,
    when: { scheme },
    tokens: members.filter((member) => member.scheme === scheme).map(follower),
  }))
}
