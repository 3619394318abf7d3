'use client'
import { createContext } from 'react'

/**
 * The words that components say by themselves, for `ThemeProvider`'s `labels`. Each is a plain
 * string, in which a name in braces stands for a value. One that is left out stays English.
 */
export interface Labels {
  // Each component adds its own words here, with `declare module`, and keeps their English.
}

export const LabelsContext = /* @__PURE__ */ createContext<Labels | undefined>(undefined)
