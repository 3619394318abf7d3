'use client'
// What the pages know of a Storybook around them. Nothing imports Storybook, and none need be there.
import { createContext, useSyncExternalStore } from 'react'
import type { Theme } from '../../tokens/index.js'

/** The toolbar's name for the theme that the studio has made. */
export const STUDIO = 'Studio'

interface Previewed {
  readonly themes: Readonly<Record<string, Theme>>
  /** The toolbar's choice: a key of `themes`, or `STUDIO`. */
  readonly name: string
  readonly theme: Theme
}

/** Set by the decorator of `huetypePreview`. */
export const PreviewContext = /* @__PURE__ */ createContext<Previewed | undefined>(undefined)

type Globals = Readonly<Record<string, unknown>>

interface Channel {
  on(event: string, listener: () => void): void
  off(event: string, listener: () => void): void
  emit(event: string, detail: { globals: Globals }): void
  last(event: string): [{ globals: Globals }] | undefined
}

const channel = (): Channel | undefined =>
  (globalThis as { __STORYBOOK_ADDONS_CHANNEL__?: Channel }).__STORYBOOK_ADDONS_CHANNEL__

function subscribe(listener: () => void): () => void {
  channel()?.on('globalsUpdated', listener)
  return () => channel()?.off('globalsUpdated', listener)
}

/** A choice in the toolbar. An MDX page has no decorator, and can learn it only this way. */
export function useToolbar(name: 'theme' | 'mode'): string | undefined {
  const read = (): unknown => channel()?.last('globalsUpdated')?.[0].globals[name]
  const value = useSyncExternalStore(subscribe, read, () => undefined)
  return typeof value === 'string' ? value : undefined
}

export const chooseInToolbar = (theme: string): void =>
  channel()?.emit('updateGlobals', { globals: { theme } })
