import type { ElementType, ReactNode } from 'react'
import type { Blueprint, Props } from './blueprint.js'
import { resolveBuiltInTokens } from './compile/tokens.js'
import { createComponent } from './component.js'
import { hash } from './hash.js'
import type { Config } from './recipe/config.js'
import { createRecipe } from './recipe/recipe.js'
import type { StyledComponent } from './types/component.js'
import type { CheckedPart, Loose, PartStyles } from './types/part.js'

interface PartOptions<Own> {
  /** Props that the target styles itself. They reach it even once `styled` adds values to them. */
  readonly passes?: readonly string[]
  /** Renders the element, given every prop that styling has not consumed. */
  readonly render?: (target: ElementType, props: Own & Props) => ReactNode
  /** For a component that may be rendered as any tag, in an `<svg>` too. */
  readonly renderWithSheets?: Blueprint['renderWithSheets']
}

/**
 * `styled` for the built-in components. The result carries the stable class `ht-<name>`, and
 * `data-variant` and `data-size` where it has those variants. `Own` declares its variant props.
 */
export function part<Target extends ElementType, Own = {}, const C extends CheckedPart<C> = Loose>(
  name: string,
  target: Target,
  styles: PartStyles<C>,
  options?: PartOptions<Own>,
): StyledComponent<Target, Own>
export function part<Target extends ElementType, Own>(
  name: string,
  target: Target,
  styles: Config,
  options?: PartOptions<Own>,
): StyledComponent<Target, Own> {
  // The browser's own rule for `hidden` loses to any `display`, ours or a user's.
  const config = { ...styles, '&[hidden=""]': { display: 'none !important' } }
  const id = hash(name + JSON.stringify(config))
  const identity = (): string => `ht-${name}`
  const component = createComponent({
    target,
    links: [{ id, config, identity, recipe: createRecipe(config, id, resolveBuiltInTokens) }],
    builtIn: true,
    ...(options as Partial<Blueprint>),
  })
  const toString = (): string => `.${identity()}`
  const displayName = name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())
  // The types of its props are declared, not inferred, so that they can be named and documented.
  return Object.assign(component, { toString, displayName }) as never
}
