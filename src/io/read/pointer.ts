import { dig, isData, Reference } from '../model.js'
import { fail } from '../report.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'

/** Where a `$ref` leads. */
export interface Target {
  readonly document: Document
  readonly path: readonly string[]
  /** Absent if the document has nothing there. */
  readonly node: unknown
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Follows a URI reference whose fragment is a JSON pointer (RFC 6901). */
export function locate(files: Files, from: Document, ref: string): Target {
  const [, address = '', pointer = ''] = /^([^#]*)#?\/?(.*)$/s.exec(ref)!
  const document = address ? files.follow(from, decode(address)) : from
  const path = (pointer ? pointer.split('/') : []).map((step) =>
    decode(step).replaceAll('~1', '/').replaceAll('~0', '~'),
  )
  return { document, path, node: dig(document.data, ...path) }
}

/** Whether a target is a token's value, or a part of it. */
export const isValue = ({ path }: Target): boolean => path.includes('$value')

const LONGEST_CHAIN = 32

/**
 * Replaces each `{ $ref }` in a value. One to a token in `home` stays a reference, so that it
 * follows modes; any other is replaced by what it points at.
 */
export function linkValue(
  files: Files,
  home: Document,
  from: Document,
  value: unknown,
  chain = 0,
): unknown {
  if (typeof value !== 'object' || value === null) return value
  files.step(from.file)
  const link = (part: unknown): unknown => linkValue(files, home, from, part, chain)
  if (Array.isArray(value)) return value.map(link)
  const ref = dig(value, '$ref')
  if (typeof ref !== 'string') {
    const entries = Object.entries(value)
    // YAML reads an unquoted `{color.red}` as a map with one empty key.
    if (entries.length === 1 && entries[0]![1] === null) return new Reference(entries[0]![0])
    return Object.fromEntries(entries.map(([key, part]) => [key, link(part)]))
  }
  if (chain > LONGEST_CHAIN) fail(`$ref ${ref} leads back to itself`)
  const target = locate(files, from, ref)
  const inner = isData(target.node) ? target.node.$value : undefined
  const isToken = inner !== undefined || isValue(target)
  const isKeyed = !target.path[0]?.startsWith('$')
  if (target.document === home && isKeyed && (isToken || target.node === undefined)) {
    return new Reference(target.path.join('.'))
  }
  if (target.node === undefined) fail(`$ref ${ref} points at nothing`)
  return linkValue(files, home, target.document, inner ?? target.node, chain + 1)
}
