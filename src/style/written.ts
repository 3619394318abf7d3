// A system's `css()` writes its utils and media out, so that the result suits the built-in
// components, `defineComponents` and other systems. Its type is `Written`.
import { isObject } from '../tokens/entries.js'
import type { Styles } from './compile/tree.js'
import { expandConfig, type Utils } from './expand.js'
import type { Config } from './recipe/config.js'

// A util may set the property of its own name, and must not be applied to that value again. So the
// value becomes a list of fallbacks, which prints the same and can be known, even after a spread.
const settled = /* @__PURE__ */ new WeakSet<object>()

function settle(styles: Styles, utils: Utils): Styles {
  const entries = Object.entries(styles).map(([key, value]) => {
    if (isObject(value) && !Array.isArray(value)) return [key, settle(value, utils)]
    if (!Object.hasOwn(utils, key)) return [key, value]
    const list = [value].flat()
    settled.add(list)
    return [key, list]
  })
  return Object.fromEntries(entries)
}

/** `utils`, each of which passes on a value that `writtenOut` has already made. */
export const appliedOnce = (utils: Utils): Utils =>
  Object.fromEntries(
    Object.entries(utils).map(([name, util]) => [
      name,
      (value: never) => (settled.has(value) ? { [name]: value } : util(value)),
    ]),
  )

/** `config` expanded. It gains no empty `variants`, which a spread would lay over real ones. */
export function writtenOut(
  config: Config,
  expand: (styles: Styles) => Styles,
  utils: Utils,
): Config {
  const written = Object.entries(expandConfig(config, (styles) => settle(expand(styles), utils)))
  const isAdded = (key: string): boolean =>
    ['variants', 'compoundVariants', 'defaultVariants'].includes(key) && !(key in config)
  return Object.fromEntries(written.filter(([key]) => !isAdded(key)))
}
