import * as React from 'react'

// Server Components have no context. There the nonce is unknown, and `useNonce` is no hook.
const { createContext, useContext } = React as Partial<typeof React>

export const isServerComponent = !createContext

export const NonceContext = /* @__PURE__ */ createContext?.<string | undefined>(undefined)

/** The `style-src` nonce given to `ThemeProvider`. */
export const useNonce: () => string | undefined = NonceContext
  ? () => useContext!(NonceContext)
  : () => undefined
