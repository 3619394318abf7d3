'use client'
import { useContext, type ReactNode } from 'react'
import { ThemeContext } from './context.js'
import type { ProviderStore } from './mode-store.js'

/** Repeats the scopes around this point of the React tree, for content that a portal moves out. */
export function RepeatScopes({ children }: { readonly children: ReactNode }): ReactNode {
  return useContext(ThemeContext).scopes.reduceRight(
    (inner, scope) => (
      <div {...scope} style={{ ...scope.style, display: 'contents' }}>
        {inner}
      </div>
    ),
    children,
  )
}

/** Where a portal should go: the provider's shadow root or iframe, if it lives in one. */
export function containerOf(store: ProviderStore | undefined): HTMLElement | ShadowRoot | null {
  const home = store?.home
  if (!home || home === document.head) return null
  return 'host' in home ? home : home.ownerDocument.body
}
