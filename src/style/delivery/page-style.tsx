'use client'
import { useContext, useState, type ReactNode } from 'react'
import { LiveStyle } from './live-style.js'
import { NonceContext, useNonce } from './nonce.js'
import { useEarly } from './use-early.js'

/**
 * A sheet that reaches the whole page, and so must apply only while its component is shown. A
 * server writes it in place, since a resource would outlast a fallback or a tree that is replaced.
 */
export function PageStyle({ css }: { readonly css: string }): ReactNode {
  const nonce = useNonce()
  const isInBody = useContext(NonceContext!) !== undefined
  const early = useEarly()
  const [wasServed] = useState(early)
  // It followed all of the head, and keeps that rank.
  if (!early) return <LiveStyle css={css} place={wasServed ? 'append' : undefined} />

  const style = (
    <style nonce={nonce} suppressHydrationWarning>
      {css}
    </style>
  )
  // When React replaces a whole document, it spares each `<style>` that is a child of `<body>`.
  return isInBody ? <span hidden>{style}</span> : style
}
