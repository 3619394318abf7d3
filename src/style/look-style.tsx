'use client'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { isSimulated, putInOrder } from './cascade/flat.js'
import { positionOf } from './cascade/rank.js'
import { LiveStyle } from './delivery/live-style.js'

/** The sheet of the provider's `components`. In a test runner, it takes its place by order. */
export function LookStyle({ css }: { readonly css: string }): ReactNode {
  const style = useRef<HTMLStyleElement>(null)
  useLayoutEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isSimulated()) {
      putInOrder(style.current, [0, positionOf({ tier: 'look', depth: 0 }), 0, 0])
    }
  }, [])
  return <LiveStyle ref={style} css={css} />
}
