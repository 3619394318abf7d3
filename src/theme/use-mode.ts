'use client'
import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import type { Mode } from '../tokens/types/register.js'
import { ThemeContext } from './context.js'
import { documentStore, isName } from './document-store.js'
import type { ModeStore } from './mode-store.js'
import { save } from './saved-mode.js'
import { knownMode, rootOf, shownMode, watchTheme } from './watch.js'

/** What `useMode` gives. */
export interface ModeState {
  /** The document's chosen mode, which may be `'system'`. */
  readonly mode: Mode
  /** The mode that shows here, after the system's setting and any `ThemeScope`. */
  readonly resolvedMode: Exclude<Mode, 'system'>
  /** Chooses the document's mode, saves it, and tells the other tabs. */
  readonly setMode: (mode: Mode) => void
}

/** It stands here, and not in the stores, so that an app with no mode switch does not ship it. */
function chooseMode(store: ModeStore, mode: string): void {
  const { choices } = store
  if (choices ? !choices.includes(mode) : !isName(mode)) {
    const advice = choices ? `Use one of ${choices.join(', ')}.` : "It is not a mode's name."
    return console.error(`huetype: unknown mode ${JSON.stringify(mode)}. ${advice}`)
  }
  store.choose(mode)
  save(mode)
}

/** Reads and sets the mode: that of the `ThemeProvider` above it, or else that of the document. */
export function useMode(): ModeState {
  const { store = documentStore, themes, mode: scopeMode } = useContext(ThemeContext)
  const source = themes.at(-1)
  // A provider that is hydrating has yet to find its root.
  const root = useSyncExternalStore(
    store.subscribe,
    () => rootOf(store),
    () => undefined,
  )
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [store.subscribe(listener), root && watchTheme(root, themes, listener)]
      return () => stops.forEach((stop) => stop?.())
    },
    [store, root, themes],
  )
  const mode = useSyncExternalStore(subscribe, store.mode, () => store.initial)
  const resolvedMode = useSyncExternalStore(
    subscribe,
    () => shownMode(store, source, scopeMode),
    () => knownMode(source, scopeMode ?? store.initial),
  )
  const setMode = useCallback((next: string) => chooseMode(store, next), [store])
  // A provider's store holds only the modes of its theme.
  return useMemo(
    () => ({ mode, resolvedMode, setMode }) as ModeState,
    [mode, resolvedMode, setMode],
  )
}
