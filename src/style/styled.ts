import type { ElementType } from 'react'
import { configOf, extend } from './extend.js'
import type { StyledFunction } from './types/functions.js'

/**
 * Makes a component from a tag or a component and style objects, which are merged deeply and may
 * hold `variants`, `compoundVariants` and `defaultVariants`.
 */
export const styled = ((target: ElementType, ...styles: unknown[]): unknown =>
  extend(target, configOf('styled', styles))) as StyledFunction
