import { PART_NAMES, type TextPart } from '../../tokens/text-styles.js'
import { dig, fields, isData, Reference, textOf, type Data, type Token } from '../model.js'
import { looksLikeColor } from '../value/color.js'
import { onlyScheme } from '../words.js'
import { writtenValue } from '../own-format.js'

// What one token looks like in DTCG, Style Dictionary and Tokens Studio files.

/** `{ value, unit }` is a dimension and `{ value, space }` a modifier: neither is a token. */
const holdsValue = (node: unknown): boolean =>
  isData(node) && ('$value' in node || ('value' in node && !('unit' in node || 'space' in node)))

const holdsTokens = (node: unknown): boolean =>
  holdsValue(node) || fields(node).some(([, child]) => holdsTokens(child))

/** Whether a node is a token, and not a group with a child that is named `value`. */
export const isToken = (node: Data): boolean =>
  '$value' in node || ('value' in node && !holdsTokens(node.value))

/** Whether a document is made of bare values, not of token objects. */
export function isPlain(data: unknown): boolean {
  let balance = 0
  const hasTypedToken = (node: unknown): boolean => {
    if (typeof node === 'string' && looksLikeColor(node)) balance++
    if (typeof node !== 'object' || node === null) return false
    if (!isData(node) || !isToken(node)) return Object.values(node).some(hasTypedToken)
    balance--
    return '$value' in node || typeof node.type === 'string'
  }
  return !hasTypedToken(data) && balance >= 0
}

/** The keys of an older token that are about it, and are not tokens under it. */
export const METADATA =
  /^(?:value|type|description|comment|attributes|original|extensions|meta|metadata|darkValue)$/

/** Figma's scopes say what a bare number or string is for. */
const SCOPE_TYPES = new Map([
  ['CORNER_RADIUS', 'borderRadius'],
  ['GAP', 'spacing'],
  ['FONT_FAMILY', 'fontFamily'],
  ['FONT_SIZE', 'fontSize'],
  ['FONT_WEIGHT', 'fontWeight'],
  ['LINE_HEIGHT', 'lineHeight'],
  ['LETTER_SPACING', 'letterSpacing'],
  ['OPACITY', 'opacity'],
])

export function typeByScopes(scopes: unknown): string | undefined {
  const list: unknown[] = Array.isArray(scopes) ? scopes : []
  const [only, more] = list.filter((scope) => scope !== 'WIDTH_HEIGHT')
  return more ? undefined : SCOPE_TYPES.get(textOf(only) ?? '')
}

/** A Figma name as a path: `Brand / main` is Brand, main. */
export const figmaPath = (name: string): string[] => name.split('/').map((part) => part.trim())

/** Why a token or a group should no longer be used: empty if it does not say. */
export function deprecationOf(node: Data): string | undefined {
  const given = node.$deprecated ?? node.deprecated
  return given === true ? (textOf(node.deprecated_comment) ?? '') : textOf(given)
}

/** A key that was meant to be a token's `$value` or `value`. */
export function misspeltValue(node: Data): string | undefined {
  const isNear = (key: string): boolean => {
    const letters = Array.from(key.toLowerCase().replace(/[$\s]/g, ''))
    const shared = Array.from('value').filter((letter) => letters.includes(letter)).length
    return shared >= 4 && letters.length - shared < 2 && /^\W*v/i.test(key)
  }
  const isTyped = typeof (node.$type ?? node.type) === 'string'
  return Object.keys(node).find(
    (key) => (key[0] === '$' || (isTyped && typeof node[key] !== 'object')) && isNear(key),
  )
}

/** All that a token's node says, besides its place and its value. */
export function describe(node: Data): Partial<Token> {
  const extensions = node.$extensions ?? node.extensions
  const target = textOf(dig(extensions, 'com.figma.aliasData', 'targetVariableName'))
  const scopes =
    dig(extensions, 'com.figma.scopes') ?? dig(extensions, 'com.figma', 'scopes') ?? node.$scopes
  const alpha = typeof node.alpha === 'number' ? { type: 'alpha', value: node.alpha } : undefined
  return {
    type: typeByScopes(scopes) ?? textOf(node.$type ?? node.type),
    description: textOf(node.$description ?? node.description ?? node.comment),
    deprecated: deprecationOf(node),
    modify: dig(extensions, 'studio.tokens', 'modify') ?? alpha,
    sameAs: target && figmaPath(target).join('.'),
    written: writtenValue(node),
    within: textOf(node.$collectionName),
  }
}

const valueIn = (entry: unknown): unknown =>
  holdsValue(entry) ? (dig(entry, '$value') ?? dig(entry, 'value')) : entry

const hasDark = (table: unknown): boolean =>
  fields(table).some(([mode, each]) => onlyScheme(mode) === 'dark' && typeof each !== 'boolean')

/** A token's table of modes, which a vendor may keep under a key of its own. */
export function listedModes(node: Data): unknown {
  const extensions = node.$extensions ?? node.extensions
  if (!extensions) return undefined
  const vendors = fields(extensions).map(([, each]) => each)
  return (
    dig(node.$extensions, 'mode') ??
    dig(node.$extensions, 'modes') ??
    [...vendors, ...vendors.flatMap((each) => fields(each).map(([, inner]) => inner))].find(hasDark)
  )
}

/** The key under which a node that has no value of its own lists a token for each mode. */
export const modeTableKey = (node: Data): string | undefined =>
  ['sets', 'modes', 'values'].find((key) => {
    const entries = fields(node[key])
    const isTable = entries.length > 1 && entries.every(([, each]) => holdsValue(each))
    return isTable && (key === 'sets' || hasDark(node[key]))
  })

/** The values that a token lists for its modes, in any of the ways that tools write them. */
export function inlineModes(node: Data, value: unknown): [string, unknown][] {
  const listed = listedModes(node)
  if (listed) return fields(listed).map(([mode, each]) => [mode, valueIn(each)])
  if (node.darkValue !== undefined) return [['dark', node.darkValue]]
  const pairs = fields(value)
  if (pairs.length < 2 || !pairs.some(([mode]) => onlyScheme(mode) === 'dark')) return []
  // The first is the token's own value.
  const isBase = (mode: string): boolean => /^(?:base|default)$/i.test(mode)
  const rank = (mode: string): number => (onlyScheme(mode) === 'light' ? 0 : isBase(mode) ? 1 : 2)
  return pairs
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([mode, each], index) => [index === 0 && isBase(mode) ? 'light' : mode, each])
}

/** Each part of a text style, by the keys that tools give it. Penpot's are plural. */
const PART_KEYS = new Map(
  PART_NAMES.flatMap((part): [string, TextPart][] => [
    [part, part],
    [`${part.replace(/y$/, 'ie')}s`, part],
  ]),
)

/**
 * A text style as one token for each scale that it touches; any other token as it is.
 * @param leaveOut is told the key of each part that a text style cannot hold.
 */
export function withParts(token: Token, leaveOut: (key: string) => void): Token[] {
  const { value, key, path } = token
  if (!/^(?:typography|custom-fontStyle)$/.test(token.type ?? token.groupType ?? '')) return [token]
  const alias =
    value instanceof Reference ? value.key : /^\{([^{}]+)\}$/.exec(textOf(value) ?? '')?.[1]
  const given: (readonly [string, unknown])[] = alias
    ? PART_NAMES.map((part) => [part, `{${alias}.${part}}`] as const)
    : fields(value)
  const parts = given.flatMap(([name, each]): Token[] => {
    const part = PART_KEYS.get(name)
    if (each === '' || each == null || (each === 0 && part !== 'letterSpacing')) return []
    if (!part) return (leaveOut(`${key}.${name}`), [])
    const place = { key: `${key}.${part}`, path: [...path, part], also: [`${key}.${name}`] }
    return [{ ...token, ...place, type: part, value: each, part, optional: !!alias }]
  })
  // An alias stays a token of its own, so that one which leads nowhere is reported.
  return parts.length > 0 ? [{ ...token, hidden: !alias }, ...parts] : [token]
}
