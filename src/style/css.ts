import type { CssFunction } from './types/functions.js'

/** Checks a shared style object, which may have variants, and returns it unchanged. */
export const css = ((styles: unknown): unknown => styles) as CssFunction
