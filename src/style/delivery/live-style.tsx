'use client'
import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import type { ReactNode, RefObject } from 'react'
import { hash } from '../hash.js'
import { homeOf } from './hoist.js'
import { useNonce } from './nonce.js'
import { useEarly } from './use-early.js'

interface LiveStyleProps {
  readonly css: string
  /** Puts it at the start or the end of the head, and not among the other sheets of ours. */
  readonly place?: 'prepend' | 'append' | undefined
  /** The sheet's element, once hydrated. */
  readonly ref?: RefObject<HTMLStyleElement | null>
}

/**
 * A sheet that can change and go away, which no React resource does. A server sends it as one. In
 * a browser it is an element of its own, and an empty resource finds the root that it belongs in.
 */
export function LiveStyle({ css, place, ref }: LiveStyleProps): ReactNode {
  const ownRef = useRef<HTMLStyleElement>(null)
  const sheetRef = ref ?? ownRef
  const anchorRef = useRef<HTMLStyleElement>(null)
  const nonce = useNonce()
  const early = useEarly()
  const [served] = useState(() => (early ? `huetype-${hash(css)}` : ''))

  const write = (): void => {
    const anchor = anchorRef.current
    if (!anchor) return
    const home = homeOf(anchor)
    const root = home.getRootNode() as ParentNode
    // The server's is taken over, since a new one would have the browser restyle the whole page.
    const sheet = (sheetRef.current ??=
      (served && root.querySelector<HTMLStyleElement>(`style[data-href=${served}]`)) ||
      anchor.ownerDocument.createElement('style'))
    if (sheet.textContent !== css) sheet.textContent = css
    if (sheet.parentNode && !sheet.dataset.href) return
    // It is no longer a resource that others may take, and has the mark by which `hoistSheets` keeps it.
    delete sheet.dataset.href
    sheet.dataset.huetype = ''
    sheet.nonce = nonce ?? ''
    if (anchor.parentNode !== home) home.append(anchor)
    if (place) home[place](sheet)
    else if (sheet.parentNode !== home) anchor.before(sheet)
  }
  useLayoutEffect(write)
  // A passive effect, so that a tree which only suspends keeps its styles.
  useEffect(
    () => () => {
      delete sheetRef.current?.dataset.huetype
      sheetRef.current?.remove()
    },
    [sheetRef],
  )

  // With a precedence of its own, a server does not join it to other sheets.
  return early ? (
    <style href={served} precedence={served} nonce={nonce}>
      {css}
    </style>
  ) : (
    <style key="anchor" ref={anchorRef} href="huetype" precedence="huetype" nonce={nonce} />
  )
}
