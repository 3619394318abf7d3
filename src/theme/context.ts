'use client'
import { createContext, type HTMLAttributes } from 'react'
import type { ThemeSource } from '../tokens/theme.js'
import type { ProviderStore } from './mode-store.js'

/** What a part of the tree knows of the provider and the scopes around it. */
export interface Surroundings {
  /** Absent with no `ThemeProvider`. */
  readonly store?: ProviderStore | undefined
  /** The provider's theme, then each scope's as it stands after its changes. */
  readonly themes: readonly ThemeSource[]
  /** The mode of the nearest scope that sets one. */
  readonly mode?: string | undefined
  /** Each scope's attributes, outermost first, with which a popup can repeat it. */
  readonly scopes: readonly HTMLAttributes<HTMLElement>[]
  /** The nearest scope's element. */
  readonly element?: { readonly current: Element | null }
}

export const ThemeContext = /* @__PURE__ */ createContext<Surroundings>({ themes: [], scopes: [] })
