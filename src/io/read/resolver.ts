import { LIMITS, tooDeep } from '../limits.js'
import { always, dig, fields, isData, records, textOf } from '../model.js'
import type { Axis, Data, Option, TokenSet } from '../model.js'
import { EXTENSION } from '../own-format.js'
import { fail, Fault } from '../report.js'
import type { Files } from './files.js'
import type { Document } from './syntax.js'
import { locate } from './pointer.js'
import { readTree } from './tree.js'

/** The first drafts listed sets and then modifiers, and called sources and contexts `values`. */
function draftOrder(data: unknown): Data[] | undefined {
  const [sets, modifiers = []] = [dig(data, 'sets'), dig(data, 'modifiers')]
  if (!Array.isArray(sets) || !Array.isArray(modifiers)) return undefined
  const sourcesOf = (entry: Data): unknown => entry.values ?? entry.sources
  if (!records([...sets, ...modifiers]).some((each) => Array.isArray(sourcesOf(each))))
    return undefined
  return [
    ...records(sets).map((set) => ({ sources: sourcesOf(set) })),
    ...records(modifiers).map((modifier) => {
      const contexts = records(modifier.values).map((each) => [each.name, sourcesOf(each)])
      return { ...modifier, contexts: Object.fromEntries(contexts) as Data }
    }),
  ]
}

function orderOf({ data }: Document): Data[] | undefined {
  const order = dig(data, 'resolutionOrder')
  return Array.isArray(order) ? records(order) : draftOrder(data)
}

export const isResolver = (document: Document): boolean => orderOf(document) !== undefined

/** Reads a DTCG resolver: its sets always apply, and each modifier is an axis. */
export function readResolver(files: Files, resolver: Document): Axis[] {
  const read = new Map<unknown, TokenSet[]>()

  /** An entry with its `$ref`s followed; its own keys override the target's. */
  function follow(from: Document, entry: Data, trail: readonly unknown[]) {
    const { $ref, ...own } = entry
    if (typeof $ref !== 'string') return { document: from, node: entry, name: textOf(entry.name) }
    const { document, node, path } = locate(files, from, $ref)
    if (document.css || !isData(node)) fail('it points at no tokens')
    if (trail.includes(node)) fail('it leads back to itself')
    if (trail.length > LIMITS.levels) throw tooDeep(from.file)
    const merged = Object.keys(own).length > 0 ? { ...node, ...own } : node
    return { document, node: merged, name: path.at(-1), target: node }
  }

  function guarded<T>(from: Document, entry: Data, step: () => T[]): T[] {
    try {
      return step()
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault
      files.report.broken(from.file, `$ref ${textOf(entry.$ref)}`, fault.cause)
      return []
    }
  }

  function setsOf(from: Document, sources: unknown, trail: readonly unknown[] = []): TokenSet[] {
    const list: unknown[] = Array.isArray(sources) ? sources : [sources]
    const entries = records(list.map((each) => (typeof each === 'string' ? { $ref: each } : each)))
    return entries.flatMap((entry) =>
      guarded(from, entry, () => {
        const { document, node, target } = follow(from, entry, trail)
        const sets =
          read.get(node) ??
          (Array.isArray(node.sources)
            ? setsOf(document, node.sources, [...trail, target])
            : readTree(files, document, node, document.file))
        // A set that is named twice counts where it is named last.
        read.set(node, [...new Set(sets.toReversed())].reverse())
        return read.get(node)!
      }),
    )
  }

  return (orderOf(resolver) ?? []).flatMap((entry) =>
    guarded(resolver, entry, (): Axis[] => {
      const { document, node, name = '' } = follow(resolver, entry, [])
      if (!isData(node.contexts)) return [always(setsOf(resolver, entry))]
      const dark = dig(node.$extensions, EXTENSION, 'dark')
      files.noteModes(dig(node.$extensions, EXTENSION, 'modes'))
      if (typeof node.default === 'string' && !Object.hasOwn(node.contexts, node.default)) {
        const cause = `"${node.default}" is none of its contexts, so the first was taken`
        files.report.broken(document.file, `${name || 'modifier'}.default`, cause)
      }
      const options = fields(node.contexts).map(([context, sources]): Option => {
        const option = { name: context, sets: setsOf(document, sources) }
        if (!Array.isArray(dark)) return option
        return { ...option, exact: true, scheme: dark.includes(context) ? 'dark' : 'light' }
      })
      options.sort((a, b) => Number(b.name === node.default) - Number(a.name === node.default))
      return options.length > 0 ? [{ name, options }] : []
    }),
  )
}
