'use client'
import { useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { homeOf } from './delivery/hoist.js'

/**
 * The sheets of an element in an `<svg>`, where React hoists no style. A server writes them inside
 * the element, so that they shift none of its siblings. In a browser, a portal takes them out.
 */
export function SvgSheets({ children }: { readonly children: ReactNode }): ReactNode {
  const [home, setHome] = useState<ParentNode>()
  if (home) return createPortal(children, home as Element)
  const find = (node: Element | null): void => {
    if (node?.isConnected) setHome(homeOf(node))
  }
  return <metadata ref={find}>{children}</metadata>
}
