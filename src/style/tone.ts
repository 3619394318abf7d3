import { NAMED_SHADES, toneOf } from '../tokens/tone.js'
import { createCache } from './cache.js'
import { layeredCss } from './cascade.js'
import { hash } from './hash.js'
import { createResource, type Styling } from './delivery/resource.js'

const cache = /* @__PURE__ */ createCache<Styling>()

/**
 * A class that sets `--ht-color` and the colours derived from it: `--ht-on`, `--ht-hover`,
 * `--ht-pressed`, `--ht-soft`, `--ht-soft-hover`, `--ht-soft-pressed`, `--ht-text`, `--ht-edge`.
 */
export const toneStyling = (color: string): Styling =>
  cache(color, () => {
    const name = /^\$([\w-]+)$/.exec(color)?.[1]
    const plain: Record<string, string> = { '--ht-color': color }
    const derived: Record<string, string> = {}
    for (const [role, value] of Object.entries(toneOf('var(--ht-color)'))) {
      const overruled = (fallback: string): string =>
        name && NAMED_SHADES.includes(role) ? `var(--color-${name}-${role},${fallback})` : fallback
      // What a browser without relative colours gets.
      const simple = role === 'on' ? '$background' : role === 'text' ? '$text' : color
      plain[`--ht-${role}`] = overruled(role.startsWith('soft') ? '$border' : simple)
      derived[`--ht-${role}`] = overruled(value)
    }
    const className = `hc-${name ?? hash(color)}`
    const supported = '@supports (color:oklch(from light-dark(red,red) l c h))'
    const css = layeredCss([{ [`.${className}`]: { ...plain, [supported]: derived } }], 0)
    return { className, resources: [createResource(className, css)] }
  })
