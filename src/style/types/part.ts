import type { Hint } from '../../tokens/types/check-config.js'
import type { CheckedRecipe, Unplaced } from './check-recipe.js'
import type { Block } from './css.js'
import type { KeyOr } from './look-up.js'
import type { BaseSystem } from './system.js'

/** Styles whose type has lost their text. */
export type Loose = Readonly<Record<string, unknown>>

type IsLoose<C> = string extends keyof C
  ? unknown extends C[string & keyof C]
    ? true
    : false
  : false

/** A built-in component's styles, checked against the base theme: `C extends CheckedPart<C>`. */
export type CheckedPart<C> = {
  loose: Loose
  read: CheckedRecipe<C, Unplaced, BaseSystem>
}[KeyOr<C, IsLoose<C> extends true ? 'loose' : 'read', 'loose'>]

/** The parameter that takes them. It gives a function variant's argument its type. */
export type PartStyles<C> = C & {
  variants?: Hint<Record<string, Hint<(value: string) => Block<BaseSystem>>>>
}
