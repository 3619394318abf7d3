// WebKit drops a logical shorthand that holds `var()` once `revert-layer` rolls back to it, as the
// cascade's twins do. It keeps the longhands, so such a shorthand is printed as those.
import type { Pair } from './prefixes.js'
import { split } from './split.js'

const LOGICAL =
  /^((?:scroll-)?(margin|padding|inset|border)-(?:block|inline))(-start|-end)?(-width|-style|-color)?$/

const HOLDS_VARIABLE = /\$|var\(/

/** A variable that is not a token may hold any part of a border. */
const UNKNOWN = /^(var\(|\$\$)/

const WIDTH = /^([\d.]|(thin|medium|thick)$|(calc|min|max|clamp)\(|\$(space|sizes|borderWidths)\$)/
const STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/

/** The width, style and colour in the words of a border; nothing if they cannot be told apart. */
function borderParts(words: readonly string[]): Pair[] | undefined {
  const unknown = words.filter((word) => UNKNOWN.test(word))
  const known = words.filter((word) => !UNKNOWN.test(word))
  // With all three parts written, the variables are the missing ones, in their usual order.
  if (unknown.length > 0 && words.length < 3) return undefined
  const width = known.find((word) => WIDTH.test(word))
  const style = known.find((word) => STYLE.test(word))
  const color = known.find((word) => word !== width && word !== style)
  return [
    ['-width', width ?? unknown.shift() ?? 'initial'],
    ['-style', style ?? unknown.shift() ?? 'initial'],
    ['-color', color ?? unknown.shift() ?? 'initial'],
  ]
}

/** The longhands of a logical shorthand that holds a token or a variable; else the pair itself. */
export function toLonghands(pair: Pair): Pair[] {
  const [property, value] = pair
  const [, axis, family, edge, part = ''] = LOGICAL.exec(property) ?? []
  if (!axis || !HOLDS_VARIABLE.test(value)) return [pair]
  const words = split(value, /\s+/)
  const edges = edge ? [edge] : ['-start', '-end']
  if (family === 'border' && !part) {
    const parts = borderParts(words)
    if (!parts) return [pair]
    return edges.flatMap((each) => parts.map(([name, word]): Pair => [axis + each + name, word]))
  }
  if (words.length > edges.length) return [pair]
  return edges.map((each, index) => [axis + each + part, words[index] ?? words[0]!])
}
