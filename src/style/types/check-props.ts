import type { CheckedValue } from './check-declaration.js'
import type { ScaleTokens } from './css.js'
import type { KeyOr } from './look-up.js'
import type { AnySystem } from './system.js'
import type { IsResponsive } from './variant-props.js'

// Props that no fixed type describes, since they take a wide type and refuse some literals of it.
// Each check is intersected with an element's props. As in `StylePropsFor`, what was given is
// inferred from a branch that is never taken, and a right value adds no new type.

/** Anything. As a constraint, it keeps a literal from being widened. */
export type AnyLiteral = string | number | {} | null | undefined

type ColorHint<S extends AnySystem> = {
  /** A colour token sets the tone, from which `$tone$…` is derived. Other text is an attribute. */
  color?: ScaleTokens<'colors', S> | (string & {}) | undefined
}

interface ColorByKind<Color, in out S extends AnySystem> {
  right: ColorHint<S>
  wrong: { color?: CheckedValue<Extract<Color, `$${string}`>, 'colors', S> | undefined }
}

type ColorKind<Color, S extends AnySystem> = Color extends `$${string}`
  ? Color extends CheckedValue<Color, 'colors', S>
    ? 'right'
    : 'wrong'
  : 'right'

type CheckedColor<Color, S extends AnySystem> = ColorByKind<Color, S>[KeyOr<
  Color,
  'wrong' extends ColorKind<Color, S> ? 'wrong' : 'right',
  'right'
>]

/** On a tag, `color` is a token or the attribute. A `color` that the component declares stands. */
export type ColorCheck<Color, Target, Own, S extends AnySystem> = [
  Target,
  'color' & keyof Own,
] extends [string, never]
  ? [Color] extends [unknown]
    ? CheckedColor<Color, S>
    : { color?: Color }
  : unknown

/** `Own`, with the `color` of a tag. Beside the attribute's `string`, no token would be offered. */
export type WithColor<Own, Target, S extends AnySystem> = [Target, 'color' & keyof Own] extends [
  string,
  never,
]
  ? Own & ColorHint<S>
  : Own

/** The variants that have numbered values. A lone `0` is a length. */
type Numbered<Own> = {
  [K in keyof Own]-?: [IsResponsive<Own[K]>] extends [never]
    ? never
    : [Exclude<Extract<Own[K], number>, 0>] extends [never]
      ? never
      : K
}[keyof Own]

/** `Own`, where a numbered variant takes any number, until `NumberCheck` says otherwise. */
export type WithAnyNumber<Own> = [Numbered<Own>] extends [never]
  ? Own
  : { [K in keyof Own]: K extends Numbered<Own> ? Own[K] | number : Own[K] }

/** A `number`, as from a loop, cannot be checked and passes. A wrong literal does not. */
export type NumberCheck<Count, Own> = [Numbered<Own>] extends [never]
  ? unknown
  : [Count] extends [unknown]
    ? [number, Count] extends [Count, string | number | object | undefined]
      ? Pick<WithAnyNumber<Own>, Numbered<Own> & keyof WithAnyNumber<Own>>
      : Pick<Own, Numbered<Own>>
    : { [K in Numbered<Own>]?: Count | string | object }
