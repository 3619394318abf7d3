'use client'
import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import { modesOf } from '../tokens/modes.js'
import type { Mode } from '../tokens/types/register.js'
import { ThemeContext } from './context.js'
import { DARK_QUERY, watchTheme } from './watch.js'

/** What `useMode` gives. */
export interface ModeState {
  /** The document's chosen mode, which may be `'system'`. */
  readonly mode: Mode
  /** The mode that shows here, after the system's setting and any `ThemeScope`. */
  readonly resolvedMode: Exclude<Mode, 'system'>
  /** Chooses the document's mode, saves it, and tells the other tabs. */
  readonly setMode: (mode: Mode) => void
}

/** The mode that another library has put on the root, if any. */
const markedOn = (root: HTMLElement): string | undefined =>
  root.dataset.mode ?? ['dark', 'light'].find((name) => root.classList.contains(name))

/** Reads and sets the mode. It needs a `ThemeProvider` above it. */
export function useMode(): ModeState {
  const { store, themes, mode: scopeMode } = useContext(ThemeContext)
  if (!store) throw new Error('useMode: no ThemeProvider was found above this component.')
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [
        store.subscribe(listener),
        watchTheme(store.root ?? document.documentElement, listener),
      ]
      return () => stops.forEach((stop) => stop())
    },
    [store],
  )
  const mode = useSyncExternalStore(subscribe, store.mode, () => store.initial)
  const shown = useSyncExternalStore(
    subscribe,
    () => {
      const own = store.mode()
      const wanted =
        scopeMode ?? (own === 'system' ? markedOn(store.root ?? document.documentElement) : own)
      if (wanted && wanted !== 'system') return wanted
      return matchMedia(DARK_QUERY).matches ? 'dark' : 'light'
    },
    () => scopeMode ?? store.initial,
  )
  const source = themes.at(-1)!
  return useMemo(() => {
    const resolvedMode = modesOf(source).includes(shown) ? shown : 'light'
    // The store accepts only the modes of the provider's theme.
    return { mode, resolvedMode, setMode: store.setMode } as ModeState
  }, [mode, shown, source, store])
}
