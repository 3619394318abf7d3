'use client'
import { useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import { hoistSheets } from '../style/delivery/hoist.js'
import { LiveStyle } from '../style/delivery/live-style.js'
import { NonceContext, useNonce } from '../style/delivery/nonce.js'
import { useEarly } from '../style/delivery/use-early.js'
import { choicesOf } from '../tokens/modes.js'
import { documentCss } from '../tokens/theme-css.js'
import type { ThemeSource } from '../tokens/theme.js'
import { EarlyMode, standInFor } from './early-mode.js'
import { LabelsContext, type Labels } from './labels.js'
import { createModeStore, type ProviderStore } from './mode-store.js'
import { Surround } from './surround.js'

interface DocumentProps {
  readonly source: ThemeSource
  readonly mode: string
  /** The app's `@layer` statement, or nothing. */
  readonly layers: string
  readonly scriptNonce: string | undefined
}

const sheets = /* @__PURE__ */ new WeakMap<ThemeSource, string>()

/** A server renders the same theme for every request, so its sheet is written once. */
function cssOf(source: ThemeSource): string {
  if (!sheets.has(source)) sheets.set(source, documentCss(source, standInFor))
  return sheets.get(source)!
}

function DocumentTheme(props: DocumentProps & { store: ProviderStore }): ReactNode {
  const { source, mode, layers, scriptNonce, store } = props
  const style = useRef<HTMLStyleElement>(null)
  const early = useEarly()
  useLayoutEffect(() => {
    if (early) return undefined
    hoistSheets(style.current!)
    return store.connect(style.current!, mode, choicesOf(source))
  }, [early, store, mode, source])
  return (
    <>
      {/* Layers rank by their first mention in the page. */}
      <LiveStyle ref={style} css={layers + cssOf(source)} place={layers ? 'prepend' : undefined} />
      {early && <EarlyMode mode={mode} choices={choicesOf(source)} nonce={scriptNonce} />}
    </>
  )
}

interface ThemeRootProps extends DocumentProps {
  readonly labels: Labels | undefined
  readonly styleNonce: string | undefined
  readonly children: ReactNode
}

/** The client half of `ThemeProvider`. Its context never changes with the mode. */
export function ThemeRoot(props: ThemeRootProps): ReactNode {
  const { labels, styleNonce, children, ...documentProps } = props
  const { source, mode } = documentProps
  const outerNonce = useNonce()
  const [store] = useState(() => createModeStore(mode, choicesOf(source)))
  const surroundings = useMemo(() => ({ store, themes: [source], scopes: [] }), [store, source])
  const Nonce = NonceContext!
  return (
    <Nonce value={styleNonce ?? outerNonce ?? ''}>
      <Surround value={surroundings}>
        <DocumentTheme key={documentProps.layers} {...documentProps} store={store} />
        <LabelsContext value={labels}>{children}</LabelsContext>
      </Surround>
    </Nonce>
  )
}
