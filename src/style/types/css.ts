import type { Properties } from 'csstype'
import type { Tokens } from '../../tokens/types/check-value.js'
import type { RegisteredNames } from '../../tokens/types/register.js'
import type { Breakpoint } from '../breakpoints.js'
import type { ScaleOf } from './property-scale.js'

/** The name of a CSS property, in camel case. */
export type Property = keyof Properties

/** The tokens that can stand alone as the value of a property with this scale. */
export type TokensOf<Scale> = Tokens<Scale, RegisteredNames>

/** A value that leaves its declaration out, as in `active && '$red'`. */
export type Absent = false | null | undefined

// Mapping over `Properties` itself keeps each property's documentation for the editor.
type Declarations = {
  [P in keyof Properties]?: TokensOf<ScaleOf<P>> | Properties[P] | (string & {}) | number | Absent
}

export interface KnownKeys extends Declarations, Partial<Record<Breakpoint, Css | Absent>> {}

/**
 * Any style object. It offers tokens in an editor, but only `styled`, a `css` prop and `css()`
 * can see a value's text and check it.
 */
export interface Css extends KnownKeys {
  [selectorOrVariable: string]: Css | string | number | Absent
}
