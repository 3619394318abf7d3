import { isObject } from '../tokens/entries.js'
import type { Blueprint, Props } from './blueprint.js'
import { BREAKPOINTS } from './breakpoints.js'
import { createCache } from './cache.js'
import { selectors } from './identity.js'
import { noteStyles } from './missing-tokens.js'
import type { Choice } from './recipe/config.js'
import { ALONE, markOf, rankOf, type Standing } from './standing.js'
import { combine, type Styling } from './styling.js'
import { colorStyling, withDerivation } from './tone.js'

/** What one choice of variants gives an element. */
export interface Chosen extends Styling {
  /** The attributes by which a built-in component shows its variant and size. */
  readonly attributes: Props
}

/** The props that choose a component's styles, and what they give. */
export interface Chooser {
  /** The variants of all its links. */
  readonly variants: readonly string[]
  readonly defaults: Props
  /** Whether `color` is its own prop, whatever the value and the target. */
  readonly takesColor: boolean
  /** `color` stands apart, since it is not always meant as a tone. */
  readonly choose: (props: Props, color: unknown, standing: Standing) => Chosen
}

const initialOf = (value: unknown): unknown => (isObject(value) ? value['@initial'] : value)

/**
 * `data-variant` and `data-size`. A responsive one also has its value from each breakpoint, as in
 * `data-size-from="@initial:sm @sm:sm @md:lg …"`, so that the provider's `components` can follow.
 */
function attributesOf(choice: Choice): Props {
  const attributes: Props = {}
  for (const name of ['variant', 'size']) {
    const given = choice[name]
    let value = initialOf(given)
    if (value != null) attributes[`data-${name}`] = value
    if (!isObject(given)) continue
    attributes[`data-${name}-from`] = ['@initial', ...Object.keys(BREAKPOINTS)]
      .map((key) => `${key}:${(value = given[key] ?? value) as string}`)
      .join(' ')
  }
  return attributes
}

export function createChooser(blueprint: Blueprint): Chooser {
  const { links, builtIn, expand } = blueprint
  const configs = links.map(({ config }) => config)
  const variants = Object.keys(Object.assign({}, ...configs.map((config) => config.variants)))
  const defaults: Props = Object.assign({}, ...configs.map((config) => config.defaultVariants))
  const step = createCache<Chosen>()

  /** A responsive prop with no `@initial` starts from the default. */
  function valueOf(name: string, props: Props): unknown {
    const given = props[name] ?? defaults[name]
    if (!isObject(given)) return given
    const initial = given['@initial'] ?? initialOf(defaults[name])
    return { ...(expand?.(given) ?? given), '@initial': initial }
  }

  /** A `color` that names a value of the component's own variant is no tone. */
  const isTone = (color: unknown): color is string =>
    !!color &&
    typeof color === 'string' &&
    !configs.some((each) => color in (each.variants?.color ?? {}))

  function build(props: Props, color: unknown, standing: Standing): Chosen {
    const choice = Object.fromEntries(variants.map((name) => [name, valueOf(name, props)]))
    const mark = markOf(blueprint, standing)
    const own = combine([
      ...links.flatMap(({ identity, recipe }, index) => [
        identity(),
        recipe(choice, rankOf(blueprint, index, standing)),
        mark,
      ]),
      isTone(color) ? colorStyling(color) : '',
    ])
    const chosen = { ...withDerivation(own), attributes: builtIn ? attributesOf(choice) : {} }
    if (process.env.NODE_ENV !== 'production') {
      noteStyles(chosen, configs, choice, isTone(color) ? color : undefined)
    }
    return chosen
  }

  // This runs for every element of every page, so it builds no key unless it must.
  function choose(props: Props, color: unknown, standing: Standing): Chosen {
    let place = step(selectors.version)
    place = step(color, step(standing === ALONE || JSON.stringify(standing), place))
    for (const name of variants) {
      const value = props[name]
      place = step(isObject(value) ? JSON.stringify(value) : value, place)
    }
    return (place.value ??= build(props, color, standing))
  }

  const takesColor = configs.some(
    (config) => 'tone' in config || typeof config.variants?.color === 'function',
  )
  return { variants, defaults, takesColor, choose }
}
