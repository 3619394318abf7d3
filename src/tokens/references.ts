import { LITERALS } from './css-text.js'
import { splitId, variableOf, type Values } from './scales.js'

/** A literal, which is skipped, or: minus, scale (empty in `$$local`), name, opacity. */
export const TOKEN = /* @__PURE__ */ RegExp(
  `${LITERALS.source}|((?<![\\w)])-)?\\$(?:([\\w-]*)\\$)?([\\w.-]+)(?:/([\\d.]+)%?)?`,
  'gi',
)

/** A bracket, or the `$` of a token that is all of one item in a list. */
const BRACKET_OR_LONE = /[()]|\$(?<=(?:^|,)\s*(?:inset\s+)?\$)(?=[\w-]+\s*(?:$|[!,]))/g

/** Names `scale` in each token that is a whole layer of a shadow or a gradient. */
export function markLoneTokens(text: string, scale: string): string {
  let depth = 0
  return text.replace(BRACKET_OR_LONE, (found) => {
    if (found === '$') return depth ? found : `$${scale}$`
    depth += found === '(' ? 1 : -1
    return found
  })
}

/**
 * Replaces each token in a value with `valueOf` its id, applying `-$2` and `$red/40`. A bare token
 * is one of `scale`; in a shadow, one that stands alone is a shadow and one among lengths a colour.
 */
export function replaceTokens(
  text: string,
  scale: string,
  valueOf: (id: string) => string,
): string {
  if (!text.includes('$')) return text
  if (scale === 'shadows') return replaceTokens(markLoneTokens(text, scale), 'colors', valueOf)
  return text.replace(
    TOKEN,
    (found, minus?: string, from: string = scale, name?: string, alpha?: string) => {
      if (!name) return found
      let value = from ? valueOf(`${from}.${name}`) : `var(---${name})`
      if (minus) value = `calc(${value}*-1)`
      if (!alpha) return value
      const isColor = ['colors', 'tone'].includes(from || scale)
      return isColor ? `color-mix(in srgb,${value} ${alpha}%,transparent)` : `${value}/${alpha}`
    },
  )
}

/** Whether an id could name a token: `calc($4-$2)` and `$1.5` give ids that cannot. */
export const isWellFormed = (id: string): boolean => /^[a-z][\w-]*(?<!-)\.[\w-]+$/i.test(id)

export const varOf = (id: string): string => `var(${variableOf(id)})`

/** The ids that the value of token `id` refers to. */
export function referencesOf(id: string, value: string): string[] {
  const found: string[] = []
  replaceTokens(value, splitId(id)[0], (to) => {
    found.push(to)
    return ''
  })
  return found
}

/** `ids` and every token that refers to one of them, however indirectly, in any of `layers`. */
export function withDependents(ids: Iterable<string>, layers: readonly Values[]): Set<string> {
  const users: Record<string, string[]> = {}
  for (const values of layers) {
    for (const [id, value] of Object.entries(values)) {
      for (const to of referencesOf(id, value)) (users[to] ??= []).push(id)
    }
  }
  const found = new Set(ids)
  for (const id of found) users[id]?.forEach((user) => found.add(user))
  return found
}

/** Past this length a value is referred to by its variable, so that repeats cannot multiply. */
const LONGEST_INLINED = 1000

/** Follows every alias. It keeps its own stack, so a chain may be of any length. */
export function followAliases(values: Values, onCycle?: (chain: string[]) => void): Values {
  const done: Record<string, string> = {}
  const valueOf = (id: string): string => {
    const value = done[id]
    return value && value.length < LONGEST_INLINED ? value : varOf(id)
  }
  const path: string[] = []
  const waiting: Record<string, string[]> = {}
  const enter = (id: string): void => {
    path.push(id)
    waiting[id] = referencesOf(id, values[id]!)
  }
  for (const start in values) {
    if (!waiting[start]) enter(start)
    while (path.length > 0) {
      const id = path.at(-1)!
      const next = waiting[id]!.pop()
      if (!next) done[path.pop()!] = replaceTokens(values[id]!, splitId(id)[0], valueOf)
      else if (!waiting[next]) {
        if (next in values) enter(next)
      } else if (!(next in done)) onCycle?.([...path.slice(path.lastIndexOf(next)), next])
    }
  }
  return done
}
