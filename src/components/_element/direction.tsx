'use client'
import { DirectionProvider, useDirection } from '@base-ui/react/direction-provider'
import { createContext, useCallback, useContext, useLayoutEffect, useState } from 'react'
import type { ReactNode, Ref, RefCallback } from 'react'
import { useMergedRef } from './merged-ref.js'

/** Where in the page a widget stands, or a popup opens from. */
interface Place {
  readonly element: Element
  readonly direction: 'ltr' | 'rtl'
}

const ReportContext = /* @__PURE__ */ createContext<RefCallback<Element> | undefined>(undefined)

/** Empty until there is an element to read it at. */
export const PlaceContext = /* @__PURE__ */ createContext<Place | null | undefined>(undefined)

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
 * element that `useDirectionRef` is attached to (a widget's root, or a popup's trigger). With no
 * such element, as for a dialog that state opens, it reads it at the element around itself.
 */
export function AutoDirection({ children }: { readonly children: ReactNode }): ReactNode {
  const inherited = useDirection()
  // `null` once it is known that no child will report.
  const [place, setPlace] = useState<Place | null>()
  const report = useCallback((element: Element | null | undefined) => {
    if (!element) return
    const direction = element.matches(':dir(rtl)') ? 'rtl' : 'ltr'
    setPlace((old) =>
      old?.element === element && old.direction === direction ? old : { element, direction },
    )
  }, [])

  const element = place?.element
  useLayoutEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- only a commit shows that no child reports
    if (!element) return setPlace((reported) => reported ?? null)
    // A shadow root also inherits from the document around it.
    const stops = [element.getRootNode(), element.ownerDocument].map((root) =>
      watchDir(root, () => element.isConnected && report(element)),
    )
    return () => stops.forEach((stop) => stop())
  }, [element, report])

  return (
    <ReportContext value={report}>
      <PlaceContext value={place}>
        <DirectionProvider direction={place?.direction ?? inherited}>{children}</DirectionProvider>
      </PlaceContext>
      {/* Any element may hold a template, and this one is gone again before the page is drawn. */}
      {place === null && <template ref={(probe) => report(probe && holderOf(probe))} />}
    </ReportContext>
  )
}

const holderOf = (node: Node): Element | undefined =>
  node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host

/**
 * A ref for the element whose direction the nearest `AutoDirection` should follow. It hands the
 * element on to `ref`.
 */
export const useDirectionRef = <T extends Element = Element>(ref?: Ref<T>): RefCallback<T> =>
  useMergedRef<T>(ref, useContext(ReportContext))
