import type { ReactNode } from 'react'
import type { Mode } from '../tokens/types/register.js'
import { assertTheme } from '../tokens/theme-error.js'
import type { Theme } from '../tokens/theme.js'
import { ThemeRoot } from './theme-root.js'

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps<T extends Theme = Theme> {
  /** `defaultTheme`, or one from `defineTheme` or `extendTheme`. */
  theme: T
  /**
   * The mode until the visitor chooses one through `useMode`.
   * @default 'system'
   */
  mode?: NoInfer<Mode<T>> | undefined
  /**
   * The nonce of a Content Security Policy. A string is for the styles and the one inline script;
   * an object gives each its own.
   */
  nonce?: string | { script?: string | undefined; style?: string | undefined } | undefined
  children?: ReactNode
}

/** Themes the document. Render one, inside `<body>`; it works in a Server Component. */
export function ThemeProvider<T extends Theme>(props: ThemeProviderProps<T>): ReactNode {
  const { theme, mode = 'system', nonce, children } = props
  assertTheme(theme)
  const nonces = typeof nonce === 'string' ? { script: nonce, style: nonce } : nonce
  // Only the source crosses to the client: it is plain data, and a third of the size.
  return (
    <ThemeRoot
      source={theme.source}
      mode={mode}
      scriptNonce={nonces?.script}
      styleNonce={nonces?.style}
    >
      {children}
    </ThemeRoot>
  )
}
