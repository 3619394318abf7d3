import * as React from 'react'

// Server Components have no context. There the nonce is unknown, and `useNonce` is no hook.
const { createContext, useContext } = React as Partial<typeof React>

export const isServerComponent = !createContext

/** Under a `ThemeProvider` with no nonce it is empty; with no provider, undefined. */
export const NonceContext = /* @__PURE__ */ createContext?.<string | undefined>(undefined)

function refuseOldReact(): never {
  throw new Error(
    `huetype needs React 19 or later, and this is React ${React.version}. Upgrade react and react-dom.`,
  )
}

/**
 * The `style-src` nonce given to `ThemeProvider`. Whatever renders a style calls it, so this is
 * also where a React with no style resources is refused.
 */
export const useNonce: () => string | undefined =
  process.env.NODE_ENV !== 'production' && parseInt(React.version) < 19
    ? refuseOldReact
    : NonceContext
      ? () => useContext!(NonceContext) || undefined
      : () => undefined
