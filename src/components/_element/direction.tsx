'use client'
import { DirectionProvider, useDirection } from '@base-ui/react/direction-provider'
import {
  createContext,
  useCallback,
  useContext,
  useState,
  type ReactNode,
  type Ref,
  type RefCallback,
} from 'react'

type Direction = 'ltr' | 'rtl'

const ReportContext = /* @__PURE__ */ createContext<((found: Direction) => void) | null>(null)

/** The direction read from the page; `undefined` until there is an element to read it at. */
export const FoundDirection = /* @__PURE__ */ createContext<Direction | undefined>(undefined)

const watchers = /* @__PURE__ */ new WeakMap<Node, Set<() => void>>()

/** One observer serves a whole document, however many tooltips a table holds. */
function watchDir(root: Node, update: () => void): () => void {
  const updates = watchers.get(root) ?? new Set()
  if (!watchers.has(root)) {
    watchers.set(root, updates)
    const observer = new MutationObserver(() => updates.forEach((each) => each()))
    observer.observe(root, { subtree: true, attributeFilter: ['dir'] })
  }
  updates.add(update)
  return () => updates.delete(update)
}

/**
 * Base UI must be told the writing direction; this reads it from the page's own `dir`, at the
 * element that `useDirectionRef` is attached to (a widget's root, or a popup's trigger).
 */
export function AutoDirection({ children }: { readonly children: ReactNode }): ReactNode {
  const inherited = useDirection()
  const [found, setFound] = useState<Direction>()
  return (
    <ReportContext value={setFound}>
      <FoundDirection value={found}>
        <DirectionProvider direction={found ?? inherited}>{children}</DirectionProvider>
      </FoundDirection>
    </ReportContext>
  )
}

function attach<T>(ref: Ref<T> | undefined, element: T | null): (() => void) | void {
  if (typeof ref === 'function') return ref(element)
  if (ref) ref.current = element
}

/**
 * A ref for the element whose direction the nearest `AutoDirection` should follow. It hands the
 * element on to `ref`.
 */
export function useDirectionRef<T extends Element = Element>(ref?: Ref<T>): RefCallback<T> {
  const report = useContext(ReportContext)
  return useCallback(
    (element) => {
      const detach = attach(ref, element)
      if (!element) return undefined
      const update = (): void => report?.(element.matches(':dir(rtl)') ? 'rtl' : 'ltr')
      // A shadow root also inherits from the document around it.
      const stops = [element.getRootNode(), element.ownerDocument].map((root) =>
        watchDir(root, update),
      )
      update()
      return () => {
        for (const stop of stops) stop()
        if (typeof detach === 'function') detach()
        else attach(ref, null)
      }
    },
    [ref, report],
  )
}
