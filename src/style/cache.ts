/** One place in a cache: what is kept there, and the places one key further on. */
export interface Place<Value> {
  value?: Value | undefined
  readonly next: Map<unknown, Place<Value>>
}

const MOST_PLACES = 2000

/**
 * A cache whose key is a path of values, walked one step at a time, with no text to build or hash.
 * A walk starts with no place. When the cache is full it starts afresh, so on a server it cannot
 * grow without bound.
 */
export function createCache<Value>(): (key: unknown, from?: Place<Value>) => Place<Value> {
  const first = new Map<unknown, Place<Value>>()
  let size = 0
  return (key, from) => {
    const places = from ? from.next : first
    let place = places.get(key)
    if (!place) {
      if (++size % MOST_PLACES === 0) first.clear()
      places.set(key, (place = { value: undefined, next: new Map() }))
    }
    return place
  }
}
