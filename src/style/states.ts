// A variant with the name of a state attribute styles the element, and sets the attribute too.
import type { ElementType } from 'react'

const STATE_OF_ANY_ELEMENT = /^(hidden|inert|aria-.*|data-.*)$/
const STATE_OF_CONTROL = /^(disabled|checked|required|readOnly|multiple|selected|open)$/
const CONTROL = /^(button|input|select|textarea|fieldset|option|optgroup|details|dialog)$/

export const mayBeState = (name: string): boolean =>
  STATE_OF_ANY_ELEMENT.test(name) || STATE_OF_CONTROL.test(name)

/** Whether `target` should be given this value of a variant that may be a state. */
export const isStateOf = (target: ElementType, name: string, value: unknown): boolean =>
  typeof value !== 'object' &&
  (typeof target !== 'string' || STATE_OF_ANY_ELEMENT.test(name) || CONTROL.test(target))
