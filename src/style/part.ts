import type { ElementType, ReactNode } from 'react'
import { createComponent, defaultsOf, type Props } from './component.js'
import type { StyledComponent } from './types/component.js'
import { hash } from './hash.js'
import { defineStyles, type Config } from './variants.js'

interface PartOptions<Own> {
  /**
   * Makes `color` a token prop, with this default (`null` for none). The element then has the
   * variables listed in tone.ts, and its descendants inherit them.
   */
  readonly color?: `$${string}` | null
  /** Renders the element, given every prop that styling has not consumed. */
  readonly render?: (target: ElementType, props: Own & Props) => ReactNode
}

/**
 * `styled` for the built-in components. The result carries the stable class `ht-<name>`, and
 * `data-variant` and `data-size` where it has those variants. `Own` declares its variant props.
 */
export function part<Target extends ElementType, Own = {}>(
  name: string,
  target: Target,
  config: Config,
  { color, render }: PartOptions<Own> = {},
): StyledComponent<Target, Own> {
  const identity = (): string => `ht-${name}`
  const id = hash(name + JSON.stringify(config))
  // The browser's own rule for `hidden` loses to any `display`.
  const styles = config.display ? { ...config, '&[hidden]': { display: 'none' } } : config
  const toned = color !== undefined
  const component = createComponent({
    target,
    links: [{ id, identity, styling: defineStyles(styles, id) }],
    defaults: defaultsOf(config, toned ? { color } : {}),
    builtIn: true,
    toned,
    render: render as PartOptions<{}>['render'],
  })
  const toString = (): string => `.${identity()}`
  const displayName = name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())
  // The types of its props are declared, not inferred, so that they can be named and documented.
  return Object.assign(component, { toString, displayName }) as never
}
