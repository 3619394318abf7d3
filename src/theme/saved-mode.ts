// The visitor's choice of mode, which every tab, root and bundle shares.

/** The `localStorage` key of the chosen mode, and the name of its event and of its `<meta>`. */
export const STORAGE_KEY = 'huetype-mode'

/** The elements that carry the mode until a provider has hydrated. */
export const STAND_INS = `meta[name=${STORAGE_KEY}]`

export function readSaved(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY)
  } catch {
    return null
  }
}

export function save(mode: string): void {
  try {
    localStorage.setItem(STORAGE_KEY, mode)
  } catch {
    // Storage is blocked or full: the choice lasts until the page is left.
  }
  // A browser tells only other windows of a change in storage.
  dispatchEvent(new CustomEvent(STORAGE_KEY, { detail: mode }))
}

/** Calls `listener` with each choice, wherever it is made, until the result is called. */
export function watchSaved(listener: (mode: string | null) => void): () => void {
  const onChoice = (event: Event & Partial<StorageEvent & CustomEvent<string>>): void => {
    if (event.key && event.key !== STORAGE_KEY) return
    const mode = event.detail ?? readSaved()
    for (const meta of document.querySelectorAll<HTMLElement>(STAND_INS)) {
      if (mode) meta.dataset.mode = mode
    }
    listener(mode)
  }
  addEventListener('storage', onChoice)
  addEventListener(STORAGE_KEY, onChoice)
  return () => {
    removeEventListener('storage', onChoice)
    removeEventListener(STORAGE_KEY, onChoice)
  }
}
