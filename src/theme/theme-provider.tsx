import type { ReactNode } from 'react'
import type { Components } from '../style/look.js'
import type { Mode } from '../tokens/types/register.js'
import { assertTheme } from '../tokens/theme-error.js'
import type { Theme } from '../tokens/theme.js'
import type { Labels } from './labels.js'
import { layerOrder } from './layer-order.js'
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
  /**
   * The order of the page's cascade layers, lowest first, with huetype in `components`. Without
   * it, all but the usual names for resets and tokens rank above huetype.
   * @example ['defaults', 'components', 'app']
   */
  layers?: readonly string[] | undefined
  /** From `defineComponents`: your look for the built-in components, everywhere. */
  components?: Components | undefined
  /** Translations of the words that components say by themselves. */
  labels?: Labels | undefined
  children?: ReactNode
}

/** Themes the document. Render one, inside `<body>`; it works in a Server Component. */
export function ThemeProvider<T extends Theme>(props: ThemeProviderProps<T>): ReactNode {
  const { theme, mode = 'system', nonce, layers, components, labels, children } = props
  if (process.env.NODE_ENV !== 'production') assertTheme(theme)
  const nonces = typeof nonce === 'string' ? { script: nonce, style: nonce } : nonce
  // Only the source crosses to the client: it is plain data, and a third of the size.
  return (
    <ThemeRoot
      source={theme.source}
      mode={mode}
      layers={layers ? layerOrder(layers) : ''}
      labels={labels}
      scriptNonce={nonces?.script}
      styleNonce={nonces?.style}
    >
      {components?.styles}
      {children}
    </ThemeRoot>
  )
}
