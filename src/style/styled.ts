import type { ElementType } from 'react'
import { isObject } from '../tokens/entries.js'
import type { CheckedStyled, StyledHints } from './types/check-styled.js'
import { blueprints, createComponent, defaultsOf, selectors } from './component.js'
import type { OwnPropsOf, Restyled } from './types/component.js'
import { hash } from './hash.js'
import { defineStyles, type Config } from './variants.js'

/** How many components with each content hash have been used as selectors. */
const claims = /* @__PURE__ */ new Map<string, number>()

/**
 * Makes a component from a tag or a component and a style object, with `variants`,
 * `compoundVariants` and `defaultVariants`. The result takes `as` and `css`, and is a selector
 * in other style objects: `` [`& ${Button}`] ``.
 */
export function styled<
  Target extends ElementType,
  const C extends CheckedStyled<C, OwnPropsOf<Target>>,
>(target: Target, styles?: C & StyledHints<C, OwnPropsOf<Target>>): Restyled<Target, C>
export function styled(target: ElementType, config: Config = {}, ...more: unknown[]): unknown {
  if (!target || !isObject(config) || more.length > 0) {
    throw new TypeError('styled: expected a tag or a component, then one style object.')
  }
  const inner = typeof target === 'string' ? undefined : blueprints.get(target)
  const tag = typeof target === 'string' ? target : ''
  const id = hash(tag + (inner?.links.at(-1)?.id ?? '') + JSON.stringify(config))

  // A class made from content is equal on server and client whatever the order of loading. Only
  // when equal components must be told apart by a selector are they numbered, by first use.
  let claimed: string | undefined
  const identity = (): string => claimed ?? (claims.has(id) ? '' : `ht-${id}`)
  const toString = (): string => {
    if (!claimed) {
      const count = claims.get(id) ?? 0
      claims.set(id, count + 1)
      claimed = `ht-${id}${count ? `-${count}` : ''}`
      selectors.version++
    }
    return `.${claimed}`
  }

  const component = createComponent({
    target,
    ...inner,
    links: [...(inner?.links ?? []), { id, identity, styling: defineStyles(config, id) }],
    defaults: defaultsOf(config, inner?.defaults),
  })
  return Object.assign(component, { toString, displayName: `styled(${tag || 'Component'})` })
}
