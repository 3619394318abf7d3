'use client'
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'react'
import type { ReactNode, RefObject } from 'react'
import { hash } from '../hash.js'
import { homeOf } from './hoist.js'
import { useNonce } from './nonce.js'

interface LiveStyleProps {
  readonly css: string
  readonly ref?: RefObject<HTMLStyleElement | null>
}

/** Where each removed element stood. React may hand it out again, and would not put it back. */
const homes = /* @__PURE__ */ new WeakMap<Element, ParentNode>()

function retire(style: HTMLStyleElement): void {
  style.replaceChildren()
  // StrictMode writes it again at once; then it keeps its place.
  queueMicrotask(() => {
    if (style.firstChild || !style.parentNode) return
    homes.set(style, style.parentNode)
    style.remove()
  })
}

/**
 * A style resource that can change and go away. React never updates or removes a resource, so
 * this one has an element to itself, by a precedence of its own, and rewrites its text.
 */
export function LiveStyle({ css, ref }: LiveStyleProps): ReactNode {
  const ownRef = useRef<HTMLStyleElement>(null)
  const element = ref ?? ownRef
  const id = useId()
  const [[first, href]] = useState(() => [css, `huetype-${hash(id + css)}`])
  const write = (): void => {
    const style = element.current!
    if (style.textContent !== css) style.textContent = css
    const home = style.parentNode ? homeOf(style) : homes.get(style)
    if (!home || home === style.parentNode) return
    // When React hands out an old element, the copy that a server has just sent would outrank it.
    ;(home.getRootNode() as ParentNode).querySelector(`style[data-href=${href}]`)?.remove()
    home.append(style)
  }
  useLayoutEffect(write)
  // A passive effect, so that a tree which only suspends keeps its styles.
  useEffect(() => {
    const style = element.current
    if (style) write()
    return () => {
      if (style) retire(style)
    }
    // oxlint-disable-next-line react/exhaustive-deps -- later changes are written above
  }, [])
  return (
    <style ref={element} href={href} precedence={href} nonce={useNonce()}>
      {first}
    </style>
  )
}
