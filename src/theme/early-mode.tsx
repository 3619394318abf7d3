// Until React has hydrated, `<html>` must stay as the server wrote it, or React reports a
// mismatch. So a `<meta>` carries the mode in its stead, from the first paint.
import type { ReactNode } from 'react'
import { rootIn } from '../tokens/theme-css.js'
import { STAND_INS, STORAGE_KEY } from './saved-mode.js'

/** The document, when the stand-in is in a mode. */
export const standInFor = (mode: string): string => `:root:has(meta[data-mode="${mode}"])`

/** The document when it, or the stand-in, is in a mode. */
export const earlyRootIn = (mode: string): string => `${rootIn(mode)},${standInFor(mode)}`

interface EarlyModeProps {
  readonly mode: string
  /** Mode names hold only letters, digits, `_` and `-`, so they are safe in a script. */
  readonly choices: readonly string[]
  readonly nonce: string | undefined
}

/** The stand-in, and the script that gives it the saved mode. */
export function EarlyMode({ mode, choices, nonce }: EarlyModeProps): ReactNode {
  const __html = `try{let m=localStorage.getItem("${STORAGE_KEY}");if(${JSON.stringify(choices)}.includes(m))for(let e of document.querySelectorAll("${STAND_INS}"))e.dataset.mode=m}catch{}`
  return (
    <>
      <meta name={STORAGE_KEY} data-mode={mode} />
      {/* Astro's router runs a script once, unless it is marked so. */}
      <script
        data-astro-rerun=""
        nonce={nonce}
        suppressHydrationWarning
        dangerouslySetInnerHTML={{ __html }}
      />
    </>
  )
}
