import type { CheckedCss } from './types/check-css.js'

/**
 * Checks a style object that is shared between components, and returns it unchanged. Without
 * this, TypeScript widens a constant's values to `string`, and its tokens go unchecked.
 */
export const css = <const C extends CheckedCss<C>>(styles: C): C => styles
