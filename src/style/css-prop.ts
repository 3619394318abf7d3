import { createCache } from './cache.js'
import type { Styles } from './compile/tree.js'
import { hash } from './hash.js'
import { noteStyles } from './missing-tokens.js'
import { stylingOf } from './recipe/recipe.js'
import { combine, type Styling } from './styling.js'
import { withDerivation } from './tone.js'

const cache = /* @__PURE__ */ createCache<Styling>()

/** `under`, with the class and the sheet for a `css` prop. */
export function withCss(under: Styling, css: Styles): Styling {
  const key = JSON.stringify(css)
  const place = cache(key, cache(under))
  if (!place.value) {
    const className = `hx-${hash(key)}`
    const own = stylingOf(className, [['', css]], { tier: 'css', depth: 0 })
    place.value = combine([under, under.setsTone ? own : withDerivation(own)])
    if (process.env.NODE_ENV !== 'production') noteStyles(place.value, [css])
  }
  return place.value
}
