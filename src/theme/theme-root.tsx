'use client'
import { useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import type { ReactNode } from 'react'
import { hoistSheets } from '../style/delivery/hoist.js'
import { LiveStyle } from '../style/delivery/live-style.js'
import { NonceContext } from '../style/delivery/nonce.js'
import { documentCss, rootIn } from '../tokens/theme-css.js'
import type { ThemeSource } from '../tokens/theme.js'
import { ThemeContext } from './context.js'
import { EarlyMode, earlyRootIn } from './early-mode.js'
import { createModeStore, type ModeStore } from './mode-store.js'

interface DocumentProps {
  readonly source: ThemeSource
  readonly mode: string
  readonly scriptNonce: string | undefined
}

const choicesOf = (source: ThemeSource): string[] => [
  'system',
  'light',
  ...Object.keys(source.modes),
]

const sheets = /* @__PURE__ */ new WeakMap<ThemeSource, string[]>()

/** A server renders the same theme for every request, so its sheet is written once. */
function cssOf(source: ThemeSource, early: boolean): string {
  const written = sheets.get(source) ?? []
  sheets.set(source, written)
  return (written[+early] ??= documentCss(source, early ? earlyRootIn : rootIn))
}

const never = (): (() => void) => () => {}

function DocumentTheme(props: DocumentProps & { store: ModeStore }): ReactNode {
  const { source, mode, scriptNonce, store } = props
  const style = useRef<HTMLStyleElement>(null)
  const early = useSyncExternalStore(
    never,
    () => false,
    () => true,
  )
  const css = cssOf(source, early)
  useLayoutEffect(() => hoistSheets(style.current!), [])
  useLayoutEffect(
    () => store.connect(style.current!, mode, choicesOf(source)),
    [store, mode, source],
  )
  return (
    <>
      <LiveStyle ref={style} css={css} />
      {early && <EarlyMode mode={mode} choices={choicesOf(source)} nonce={scriptNonce} />}
    </>
  )
}

/** The client half of `ThemeProvider`. Its context never changes with the mode. */
export function ThemeRoot(
  props: DocumentProps & { styleNonce: string | undefined; children: ReactNode },
): ReactNode {
  const { source, mode, scriptNonce, styleNonce, children } = props
  const [store] = useState(() => createModeStore(mode, choicesOf(source)))
  const surroundings = useMemo(() => ({ store, themes: [source], scopes: [] }), [store, source])
  const Nonce = NonceContext!
  return (
    <Nonce value={styleNonce}>
      <ThemeContext value={surroundings}>
        <DocumentTheme source={source} mode={mode} scriptNonce={scriptNonce} store={store} />
        {children}
      </ThemeContext>
    </Nonce>
  )
}
