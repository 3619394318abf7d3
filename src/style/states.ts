// A variant with the name of a state attribute styles the element, and sets the attribute too.
import type { Blueprint } from './blueprint.js'

const STATE_OF_ANY_ELEMENT = /^(hidden|inert|aria-.*|data-.*)$/
const STATE_OF_CONTROL = /^(disabled|checked|required|readOnly|multiple|selected|open)$/
const CONTROL = /^(button|input|select|textarea|fieldset|option|optgroup|details|dialog)$/

/** Passes on the props of those `variants` that are states. With none, there is nothing to do. */
export function statePasser(variants: readonly string[]): Blueprint['passMore'] {
  const states = variants.filter(
    (name) => STATE_OF_ANY_ELEMENT.test(name) || STATE_OF_CONTROL.test(name),
  )
  if (states.length === 0) return undefined
  return (target, props, passed) => {
    const isControl = typeof target !== 'string' || CONTROL.test(target)
    for (const name of states) {
      const applies = isControl || STATE_OF_ANY_ELEMENT.test(name)
      if (applies && name in props && typeof props[name] !== 'object') passed[name] = props[name]
    }
  }
}
