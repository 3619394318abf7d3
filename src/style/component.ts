import type { ElementType, ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import { createCache, createPathCache } from './cache.js'
import { layeredCss } from './cascade.js'
import { hash } from './hash.js'
import { useNonce } from './delivery/nonce.js'
import type { Styles } from './prepare.js'
import { createResource, type Styling } from './delivery/resource.js'
import { toneStyling } from './tone.js'
import type { Choice, Config } from './variants.js'

export type Props = Record<string, unknown>

/** One style object of a component: its own, or that of a component which it wraps. */
export interface Link {
  readonly id: string
  /** The class that selects the component. */
  readonly identity: () => string
  readonly styling: (choice: Choice, depth: number) => Styling
}

/** All that a styled component is made of. `styled(Component)` extends it. */
export interface Blueprint {
  readonly target: ElementType
  /** Innermost first. */
  readonly links: readonly Link[]
  /** Each variant prop, with its default. */
  readonly defaults: Props
  /** Set for a built-in component: its styles start at the lowest layer, and it has `data-size`. */
  readonly builtIn?: boolean
  /** Whether `color` is a token from which the component's colours are derived. */
  readonly toned?: boolean
  /** Adds behaviour without a second component. */
  readonly render?: ((target: ElementType, props: Props) => ReactNode) | undefined
}

/** What one choice of variants gives the element. */
interface Chosen extends Styling {
  readonly variant: unknown
  readonly size: unknown
}

/** A component from elsewhere may hold styled ones, so styles laid on it start this far up. */
const OVER_UNKNOWN = 8

/** A variant with the name of a state attribute styles the element and sets the attribute too. */
const ANY_STATE = /^(hidden|inert|aria-.*|data-.*)$/
const CONTROL_STATE = /^(disabled|checked|required|readOnly|multiple|selected|open)$/
const CONTROL = /^(button|input|select|texta|field|opt|details|dialog)/

const cssProps = /* @__PURE__ */ createCache<Styling>()

function cssStyling(css: Styles): Styling {
  const key = JSON.stringify(css)
  return cssProps(key, () => {
    const className = `hx-${hash(key)}`
    const sheet = layeredCss([{ [`.${className}`]: css }])
    return { className, resources: [createResource(className, sheet)] }
  })
}

/** Counts the times that a component was first used as a selector, which can change classes. */
export const selectors = { version: 0 }

export const blueprints = /* @__PURE__ */ new WeakMap<object, Blueprint>()

/** Makes the component. It keeps no state, so it runs in Server Components too. */
export function createComponent(blueprint: Blueprint): (props: Props) => ReactNode {
  const { links, defaults, builtIn, toned, render = jsx } = blueprint
  const names = Object.keys(defaults)
  const consumed = new Set([...names, 'as', 'css', 'className'])
  const states = names.filter((name) => ANY_STATE.test(name) || CONTROL_STATE.test(name))
  const step = createPathCache<Chosen>()

  // This runs for every element of every page: it builds no key and tests no pattern unless it must.
  function Styled(props: Props): ReactNode {
    const nonce = useNonce()
    const { as, css, className } = props as { as?: ElementType; css?: Styles; className?: string }
    const target = as ?? blueprint.target
    const isTag = typeof target === 'string'
    let depth = isTag || (builtIn && !as) ? 0 : OVER_UNKNOWN
    // Stay below a wrapper that could not see what it wraps.
    if (depth && className) {
      for (const [, outer] of `${className}`.matchAll(/(?:^| )h(\d+)-/g)) {
        depth = Math.max(0, Math.min(depth, Number(outer) - links.length))
      }
    }
    // With `as`, two components can share an element; the outer one's colour holds.
    const isToned = toned && !(className && / hc-/.test(className))

    let place = step(undefined, selectors.version * 32 + depth * 2 + (isToned ? 1 : 0))
    for (const name of names) {
      const value = props[name]
      place = step(place, value && typeof value === 'object' ? JSON.stringify(value) : value)
    }
    const chosen = (place.value ??= choose(props, depth, isToned))
    const extra = css && cssStyling(css)

    // Not a spread: V8 gives a copy that then grows a new hidden class each time, at thrice the cost.
    const passed: Props = {
      className:
        chosen.className +
        (extra ? ` ${extra.className}` : '') +
        (className ? ` ${className}` : ''),
    }
    if (chosen.variant !== undefined) passed['data-variant'] = chosen.variant
    if (chosen.size !== undefined) passed['data-size'] = chosen.size
    for (const name in props) if (!consumed.has(name)) passed[name] = props[name]
    for (const name of states) {
      const applies = !isTag || ANY_STATE.test(name) || CONTROL.test(target)
      if (applies && name in props && typeof props[name] !== 'object') passed[name] = props[name]
    }

    // The element comes first, so that it keeps its state when the number of sheets changes.
    const children = [render(target, passed)]
    for (const resource of chosen.resources) children.push(resource(nonce))
    if (extra) children.push(extra.resources[0]!(nonce))
    return jsxs(Fragment, { children })
  }

  function choose(props: Props, depth: number, isToned?: boolean): Chosen {
    const choice: Props = {}
    const shown: Props = {}
    for (const name of names) {
      const given = props[name] ?? defaults[name]
      const isPlain = typeof given !== 'object' || given === null
      const initial = (isPlain ? given : (given as Props)['@initial']) ?? defaults[name]
      const fallback =
        typeof initial === 'object' ? (initial as Props | null)?.['@initial'] : initial
      choice[name] = isPlain ? given : { ...given, '@initial': fallback }
      if (builtIn) shown[name] = fallback
    }
    const stylings = links.map((link, index) => link.styling(choice, depth + index))
    if (isToned && choice.color) stylings.push(toneStyling(`${choice.color as string}`))
    const className = [
      ...links.map((link) => link.identity()),
      ...stylings.map((each) => each.className),
    ]
      .filter(Boolean)
      .join(' ')
    return {
      className,
      resources: stylings.flatMap((each) => each.resources),
      variant: shown.variant,
      size: shown.size,
    }
  }

  blueprints.set(Styled, blueprint)
  return Styled
}

/** The variant props of a style object, with their defaults. */
export function defaultsOf(config: Config, inherited?: Props): Props {
  const names = Object.keys(config.variants ?? {}).map((name) => [name, undefined])
  return { ...Object.fromEntries(names), ...inherited, ...config.defaultVariants }
}
