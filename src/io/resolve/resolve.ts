import { referencesOf } from '../../tokens/references.js'
import { LEFT_OUT } from '../../tokens/text-styles.js'
import { dig, type Token } from '../model.js'
import { fail, Fault } from '../report.js'
import { FORMATS, formatOf } from '../value/format.js'
import { interpret, isOneValue, ownValue, type Meaning } from '../value/interpret.js'
import type { ModePlan } from './modes.js'
import { aliasKey, fill, keysIn, type Lookup } from './references.js'

/** What a token comes to in one mode. */
export interface Outcome extends Meaning {
  readonly token: Token
  /** The key of the token that it stands for. */
  readonly alias?: string
  /** How huetype's own export spelt it, if that still holds. */
  readonly written?: string
  /** Why it is broken. */
  readonly fault?: string
}

/** A mode with every token worked out. */
export interface ResolvedMode extends ModePlan {
  readonly outcomes: ReadonlyMap<string, Outcome>
}

/** A token, and the path to a part of its value. */
interface Found {
  readonly token: Token
  readonly part: readonly string[]
}

function finder(tokens: ReadonlyMap<string, Token>): (key: string) => Found | undefined {
  const others = new Map<string, Token>()
  for (const token of tokens.values()) {
    for (const key of token.also ?? []) if (!others.has(key)) others.set(key, token)
  }
  const exact = (key: string): Token | undefined => tokens.get(key) ?? others.get(key)
  return (key) => {
    const whole =
      exact(key) ??
      exact(`${key}.$root`) ??
      exact(`${key}._`) ??
      exact(key.replace(/\.\$?value$/, '')) ??
      exact(key.replaceAll('/', '.'))
    if (whole) return { token: whole, part: [] }
    const steps = key.split('.')
    // No value is nested deeper than a list of shadows, each with a colour's components.
    for (let end = steps.length - 1; end > 0 && end > steps.length - 7; end--) {
      const token = exact(steps.slice(0, end).join('.'))
      const part = steps.slice(/^\$?value$/.test(steps[end]!) ? end + 1 : end)
      const hasParts = token && (typeof token.value === 'object' || aliasKey(token.value))
      if (hasParts) return { token, part }
    }
    return undefined
  }
}

const LONGEST_SHOWN = 8

const spell = (key: string): string => (key.startsWith('--') ? `var(${key})` : `{${key}}`)

/** The ids that a token's `written` value refers to. */
const writtenIds = (token: Token): string[] =>
  token.written && token.home ? referencesOf(`${token.home}.`, token.written) : []

/**
 * Works out every token of one mode, each once. It keeps its own stack, so a chain may be of any
 * length. `constants` carries what depends on nothing from one mode to the next.
 */
export function resolveTokens(
  tokens: ReadonlyMap<string, Token>,
  constants: Map<Token, Outcome>,
): Map<string, Outcome> {
  const find = finder(tokens)
  const has = (key: string): boolean => find(key) !== undefined
  const done = new Map<Token, Outcome>()
  const outcomeOf = (key: string | undefined): Outcome | undefined => {
    const found = key === undefined ? undefined : find(key)
    return found?.part.length === 0 ? done.get(found.token) : undefined
  }

  const lookup: Lookup = {
    has,
    value(key) {
      const { token, part } = find(key) ?? fail(`it refers to ${spell(key)}, which does not exist`)
      const outcome = done.get(token)
      if (!outcome || outcome.fault) fail(`it depends on ${token.key}, which is broken`)
      const value = dig(outcome.value, ...part)
      return value === undefined ? fail(`it refers to ${spell(key)}, which does not exist`) : value
    },
    text(key) {
      const value = lookup.value(key)
      if (typeof value === 'string' || typeof value === 'number') return `${value}`
      const [amount, unit] = [dig(value, 'value'), dig(value, 'unit')]
      if (typeof amount === 'number' && typeof unit === 'string') return `${amount}${unit}`
      return outcomeOf(key)?.css ?? fail(`${spell(key)} cannot stand inside text`)
    },
  }

  function evaluate(token: Token, keys: readonly string[]): Outcome {
    const scale = token.home
    const isIntact = (id: string): boolean => !!outcomeOf(id)?.token.home && !!outcomeOf(id)?.css
    const isSound = scale === 'media' ? FORMATS.media[1] : isOneValue
    const written =
      scale && token.written && isSound(token.written) && writtenIds(token).every(isIntact)
        ? token.written
        : undefined
    if (token.value === undefined && written) return { token, scale, css: written, written }

    const value = fill(token.value, lookup)
    const target = outcomeOf(aliasKey(token.value))
    const format = scale && value !== LEFT_OUT ? formatOf(scale, token.path.at(-1)!) : token.scale
    const read =
      scale && !format
        ? { value, css: ownValue(token, value) }
        : interpret(token, value, fill(token.modify, lookup), target, format)
    const meaning: Meaning = scale && read.css ? { ...read, scale } : read
    // `hsl(var(--x))`, or a value that Figma copied in, is an alias if it comes to the same.
    const isWrapped =
      keys.length === 1 && (meaning.scale === 'colors' || token.channels !== undefined)
    const source = target ?? outcomeOf(isWrapped ? keys[0] : token.sameAs)
    const isAlias = source?.css !== undefined && source.css === meaning.css
    return { token, ...meaning, written, alias: isAlias ? source.token.key : undefined }
  }

  const stack: { token: Token; keys: string[]; waiting: string[] }[] = []
  const depths = new Map<Token, number>()
  const cycles = new Map<Token, string>()
  function enter(token: Token): void {
    const constant = constants.get(token)
    if (constant) return void done.set(token, constant)
    const keys = keysIn(token, has)
    const waiting = [...keys, ...writtenIds(token), ...(token.sameAs ? [token.sameAs] : [])]
    depths.set(token, stack.length)
    stack.push({ token, keys, waiting })
  }

  /** Notes that the tokens from `depth` to the top of the stack refer to each other in a ring. */
  function markCycle(depth: number): void {
    const ring = stack.slice(depth, depth + LONGEST_SHOWN).map(({ token }) => token.key)
    const gap = stack.length - depth > LONGEST_SHOWN ? ['…'] : []
    const cause = `it is part of a reference cycle, ${[...ring, ...gap, ring[0]].join(' → ')}`
    for (let at = stack.length - 1; at >= depth && !cycles.has(stack[at]!.token); at--) {
      cycles.set(stack[at]!.token, cause)
    }
  }

  function finish(token: Token, keys: readonly string[]): void {
    let outcome: Outcome
    try {
      outcome = evaluate(token, keys)
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault
      outcome = { token, fault: cycles.get(token) ?? fault.cause }
    }
    done.set(token, outcome)
    const isConstant = keys.length === 0 && !token.sameAs && !token.written
    if (isConstant && !aliasKey(token.value) && !outcome.fault) constants.set(token, outcome)
  }

  for (const start of tokens.values()) {
    if (!done.has(start) && !start.hidden) enter(start)
    for (let top; (top = stack.at(-1));) {
      const key = top.waiting.pop()
      if (key === undefined) {
        finish(stack.pop()!.token, top.keys)
        continue
      }
      const next = find(key)?.token
      if (!next || done.has(next)) continue
      const depth = depths.get(next)
      if (depth === undefined) enter(next)
      else if (top.waiting.length < top.keys.length) markCycle(depth)
    }
  }
  const outcomes = new Map<string, Outcome>()
  for (const [key, token] of tokens) if (!token.hidden) outcomes.set(key, done.get(token)!)
  return outcomes
}
