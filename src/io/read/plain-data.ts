import { count, LIMITS, overLimit, tooDeep } from '../limits.js'

/** Stands for what a module exports and is no data, such as a function. */
const NOT_DATA = ''

/** A module's value as JSON could hold it. A reference back to an outer object is cut. */
export function plainData(file: string, root: unknown): unknown {
  const around = new Set<unknown>()
  let nodes = 0
  function copy(value: unknown): unknown {
    if (++nodes > LIMITS.nodes) throw overLimit(file, count(LIMITS.nodes, 'value'))
    if (typeof value === 'string' || typeof value === 'number') return value
    if (typeof value === 'boolean') return value
    if (typeof value !== 'object' || value === null || around.has(value)) return NOT_DATA
    if (around.size >= LIMITS.levels) throw tooDeep(file)
    around.add(value)
    const entries = value instanceof Map ? [...value] : Object.entries(value)
    const data = Array.isArray(value)
      ? value.map(copy)
      : Object.fromEntries(entries.map(([key, child]) => [String(key), copy(child)]))
    around.delete(value)
    return data
  }
  return copy(root)
}
