// `localStorage`, which may be blocked or full, with word of each change to every reader.

const CHANGED = 'huetype-storage'

export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}

/** Says whether the text was stored. */
export function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text)
  } catch {
    return false
  }
  // A browser tells only other windows of a change in storage.
  dispatchEvent(new Event(CHANGED))
  return true
}

export function watchStorage(listener: () => void): () => void {
  const events = ['storage', CHANGED]
  for (const event of events) addEventListener(event, listener)
  return () => events.forEach((event) => removeEventListener(event, listener))
}
