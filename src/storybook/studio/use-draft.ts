'use client'
import { useState, useSyncExternalStore, useLayoutEffect } from 'react'
import { ThemeError, type Theme } from '../../tokens/index.js'
import { RECIPE_KEY } from '../_page/recipe.js'
import { readStored, store } from '../_page/storage.js'
import { build, type Built, type Draft } from './draft.js'
import { takeLink, watchLink } from './link.js'

const DRAFT_KEY = 'huetype-studio'
const MOST_UNDONE = 50

export interface Notice {
  readonly color: '$success' | '$warning' | '$error'
  readonly text: string
  readonly details?: readonly string[]
}

interface State {
  readonly built: Built
  /** What Undo goes back to, the latest last. */
  readonly past: readonly Built[]
  /** What was changed last. Changes to one thing in a row are one step. */
  readonly subject?: string | undefined
  readonly notice?: Notice | undefined
}

export interface Actions {
  /** Puts a draft in force, or else changes nothing and gives the reason. */
  readonly change: (next: (draft: Draft) => Draft, subject?: string) => string | undefined
  readonly undo: () => void
  readonly tell: (notice: Notice | undefined) => void
  /** Saves the theme as it is, for other stories. */
  readonly save: () => void
}

export function reasonOf(error: unknown): string {
  if (!(error instanceof ThemeError)) return error instanceof Error ? error.message : String(error)
  const [first] = error.problems
  return `${first?.path}: ${first?.message}`
}

type Themes = Readonly<Record<string, Theme>>

function createSession(initial: Themes, start: string) {
  let themes = initial
  let state: State = { built: build({ start }, themes), past: [] }
  const listeners = new Set<() => void>()

  function set(changes: Partial<State>): void {
    state = { ...state, ...changes }
    for (const listener of listeners) listener()
  }

  const actions: Actions = {
    tell: (notice) => set({ notice }),
    save() {
      const { draft, recipe } = state.built
      if (store(DRAFT_KEY, JSON.stringify(draft)) && store(RECIPE_KEY, JSON.stringify(recipe)))
        return
      const text = 'This browser cannot save the theme. Copy the link or the code before you leave.'
      actions.tell({ color: '$warning', text })
    },
    change(next, subject) {
      try {
        const built = build(next(state.built.draft), themes)
        const isSameStep = subject !== undefined && subject === state.subject
        const past = isSameStep ? state.past : [...state.past, state.built].slice(-MOST_UNDONE)
        set({ built, past, subject })
      } catch (error) {
        return reasonOf(error)
      }
      actions.save()
      return undefined
    },
    undo() {
      const built = state.past.at(-1) ?? state.built
      set({ built, past: state.past.slice(0, -1), subject: undefined, notice: undefined })
      actions.save()
    },
  }

  function openLink(): void {
    try {
      const draft = takeLink()
      if (draft === undefined) return
      actions.tell({ color: '$success', text: 'Opened the link. Undo brings back what you had.' })
      const reason = actions.change(() => draft)
      if (reason) throw new Error(reason)
    } catch (error) {
      actions.tell({ color: '$error', text: `The link was not opened. ${reasonOf(error)}` })
    }
  }

  /** Takes up the saved draft, and then a link. It also runs when a theme's file is edited. */
  function connect(next: Themes): () => void {
    themes = next
    const saved = readStored(DRAFT_KEY)
    try {
      set({ built: build(saved ? (JSON.parse(saved) as Draft) : state.built.draft, themes) })
      if (saved) actions.save()
    } catch (error) {
      const text = `The saved draft was not opened, and stays until you edit. ${reasonOf(error)}`
      actions.tell({ color: '$warning', text })
    }
    openLink()
    return watchLink(openLink)
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return { actions, connect, subscribe, read: () => state }
}

/** The studio's draft, kept over a reload, with its history. `themes` must keep its identity. */
export function useDraft(themes: Themes, start: string): State & { actions: Actions } {
  const [{ actions, connect, subscribe, read }] = useState(() => createSession(themes, start))
  useLayoutEffect(() => connect(themes), [connect, themes])
  return { ...useSyncExternalStore(subscribe, read, read), actions }
}
