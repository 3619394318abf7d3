import type { ElementType } from 'react'
import { configOf, extend } from './extend.js'
import type { CheckedStyled, StyledHints } from './types/check-styled.js'
import type { OwnPropsOf, Restyled } from './types/component.js'

/**
 * Makes a component from a tag or a component and a style object, with `variants`,
 * `compoundVariants` and `defaultVariants`. The result takes `as` and `css`, and is a selector
 * in other style objects: `` [`& ${Button}`] ``.
 */
export function styled<
  Target extends ElementType,
  const C extends CheckedStyled<C, OwnPropsOf<Target>>,
>(target: Target, styles?: C & StyledHints<C, OwnPropsOf<Target>>): Restyled<Target, C>
export function styled(target: ElementType, ...styles: unknown[]): unknown {
  return extend(target, configOf('styled', styles))
}
