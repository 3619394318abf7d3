import { homeOf } from '../style/delivery/hoist.js'
import { readSaved, watchSaved } from './saved-mode.js'

/** The mode of a document. It lives outside React, so that a change re-renders only its readers. */
export interface ModeStore {
  /** The mode that a server renders. */
  readonly initial: string
  /** The element that carries the mode. */
  root?: HTMLElement
  readonly mode: () => string
  /** The modes that may be chosen. With no provider they are not known. */
  choices?: readonly string[]
  /** Puts a choice in force here. `chooseMode` also checks it and saves it. */
  readonly choose: (mode: string) => void
  readonly subscribe: (listener: () => void) => () => void
}

/** The store of a `ThemeProvider`. */
export interface ProviderStore extends ModeStore {
  choices: readonly string[]
  /** The head or the shadow root that the provider's sheet is in. */
  home?: HTMLHeadElement | ShadowRoot
  /** Applies the mode to the document or shadow root of `node`, until the result is called. */
  readonly connect: (node: Element, fallback: string, choices: readonly string[]) => () => void
}

export function createModeStore(initial: string, choices: readonly string[]): ProviderStore {
  const listeners = new Set<() => void>()
  let fallback = initial
  let chosen: string | null | undefined
  let applied = false

  const mode = (): string => {
    if (chosen === undefined) chosen = readSaved()
    return store.choices.includes(chosen!) ? chosen! : fallback
  }
  // In `system` the attribute is left to whatever other library may set it.
  const mark = (value: string): void => {
    if (value !== 'system') store.root?.setAttribute('data-mode', value)
    else if (applied) store.root?.removeAttribute('data-mode')
    applied = value !== 'system'
  }
  const choose = (next: string | null): void => {
    chosen = next
    mark(mode())
    for (const listener of listeners) listener()
  }

  const store: ProviderStore = {
    initial,
    mode,
    choices,
    choose,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    connect(node, nextFallback, nextChoices) {
      const home = (store.home = homeOf(node) as ShadowRoot)
      const root = (store.root = (home.host as HTMLElement) ?? home.ownerDocument.documentElement)
      mode()
      // A changed `mode` prop is the app's newer word, and replaces the visitor's choice.
      const kept = nextFallback === fallback ? chosen! : null
      fallback = nextFallback
      store.choices = nextChoices
      choose(kept)

      const stopWatching = watchSaved(choose)
      // A router that swaps pages drops the attribute, and so does another provider as it goes.
      const observer = new MutationObserver(() => root.dataset.mode ?? mark(mode()))
      observer.observe(root, { attributeFilter: ['data-mode'] })
      return () => {
        stopWatching()
        observer.disconnect()
        mark('system')
      }
    },
  }
  return store
}
