import { createClass } from './create-class.js'
import { configOf } from './extend.js'
import type { DefineClassFunction } from './types/functions.js'

/**
 * Makes a class from style objects, for an element that another library renders. The result is a
 * function from a choice of variants to `{ className, styles }`.
 */
export const defineClass = ((...styles: unknown[]): unknown =>
  createClass(configOf('defineClass', styles))) as DefineClassFunction
