import { createClass, type DefinedClass } from './create-class.js'
import { configOf } from './extend.js'

/**
 * Makes a class from a style object, for an element that another library renders. The result is a
 * function from a choice of variants to `{ className, styles }`.
 */
export const defineClass = (
  ...styles: object[]
): ((choices?: Record<string, unknown>) => DefinedClass) =>
  createClass(configOf('defineClass', styles))
