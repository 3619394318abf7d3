import { createCache } from './cache.js'
import { placeOf, toRules } from './compile/rules.js'
import type { Styles } from './compile/tree.js'
import { hash } from './hash.js'
import { noteStyles } from './missing-tokens.js'
import { stylingOf } from './recipe/recipe.js'
import type { Styling } from './styling.js'
import { withDerivation } from './tone.js'

const cache = /* @__PURE__ */ createCache<Styling>()

function compile(css: Styles, className: string): Styling {
  const rules = toRules(css, placeOf(`.${className}`))
  const styling = withDerivation(stylingOf(className, rules, { tier: 'css', depth: 0 }))
  if (process.env.NODE_ENV !== 'production') noteStyles(styling, [css])
  return styling
}

/** The class and the sheet for a `css` prop. */
export function cssStyling(css: Styles): Styling {
  const key = JSON.stringify(css)
  return (cache(key).value ??= compile(css, `hx-${hash(key)}`))
}
