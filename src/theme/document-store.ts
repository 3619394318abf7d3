// The mode for a tree with no provider above it, such as an island. The document is its only state.
import type { ModeStore } from './mode-store.js'
import { readSaved, STAND_INS, watchSaved } from './saved-mode.js'

export const isName = (mode: string | null): mode is string =>
  mode !== null && /^[\w-]+$/.test(mode)

const marked = (): string | undefined =>
  document.documentElement.dataset.mode ??
  document.querySelector<HTMLElement>(STAND_INS)?.dataset.mode

function mark(mode: string | null): void {
  const { dataset } = document.documentElement
  if (isName(mode) && mode !== 'system') dataset.mode = mode
  else delete dataset.mode
}

/** With `theme.css` there is no provider to apply the saved mode, at first or after a navigation. */
function restore(): void {
  if (!marked()) mark(readSaved())
}

export const documentStore: ModeStore = {
  initial: 'system',
  mode: () => marked() ?? 'system',
  choose: mark,
  subscribe(listener) {
    const stopWatching = watchSaved((mode) => {
      mark(mode)
      listener()
    })
    const observer = new MutationObserver(restore)
    observer.observe(document.documentElement, { attributeFilter: ['data-mode'] })
    restore()
    return () => {
      stopWatching()
      observer.disconnect()
    }
  },
}
