import { DARK_QUERY, modesOf, systemMode, systemQueries } from '../tokens/modes.js'
import type { ThemeSource } from '../tokens/theme.js'
import type { ModeStore } from './mode-store.js'

/** An iframe answers for its own size and scheme. jsdom has no media queries at all. */
const queryAt = (element: Element, query: string): MediaQueryList | undefined =>
  element.ownerDocument.defaultView?.matchMedia?.(query)

export const rootOf = (store: ModeStore | undefined): HTMLElement =>
  store?.root ?? document.documentElement

/** The mode that another library has put on the root, if any. */
const markedOn = (root: HTMLElement): string | undefined =>
  root.dataset.mode ?? ['dark', 'light'].find((name) => root.classList.contains(name))

/** The mode that a theme shows when it is asked for `wanted`. An unknown theme has them all. */
export const knownMode = (source: ThemeSource | undefined, wanted: string): string =>
  (source ? modesOf(source).includes(wanted) : wanted !== 'system') ? wanted : 'light'

/** The mode that shows now, under a scope that sets `scopeMode`, or under none. */
export function shownMode(
  store: ModeStore | undefined,
  source: ThemeSource | undefined,
  scopeMode: string | undefined,
): string {
  const root = rootOf(store)
  const chosen = store?.root?.dataset.mode ?? store?.mode() ?? 'system'
  const wanted = scopeMode ?? (chosen === 'system' ? markedOn(root) : chosen) ?? 'system'
  if (wanted !== 'system') return knownMode(source, wanted)
  const matches = (query: string): boolean => queryAt(root, query)?.matches ?? false
  return source ? systemMode(source, matches) : matches(DARK_QUERY) ? 'dark' : 'light'
}

/** Calls `listener` when a query of these themes changes, or a theming attribute of an ancestor. */
export function watchTheme(
  element: Element,
  themes: readonly ThemeSource[],
  listener: () => void,
): () => void {
  const observer = new MutationObserver(listener)
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (node.nodeType === Node.ELEMENT_NODE) {
      observer.observe(node, { attributeFilter: ['class', 'style', 'data-mode'] })
    }
  }
  const queries = new Set([DARK_QUERY, ...themes.flatMap(systemQueries)])
  const lists = [...queries].map((query) => queryAt(element, query))
  // The stand-ins for `matchMedia` that tests install often have no such methods.
  for (const list of lists) list?.addEventListener?.('change', listener)
  return () => {
    observer.disconnect()
    for (const list of lists) list?.removeEventListener?.('change', listener)
  }
}
