import type { Theme } from '../../tokens/theme.js'
import type { TokensOf } from './css.js'
import type { Spelt } from './look-up.js'
import type { AnySystem, ThemeSystem } from './system.js'
import type { Plain } from './values.js'

/** The scales whose tokens are just those that `Takes` has. */
type ScalesLike<Takes, S extends AnySystem, Scale = keyof S['names']> = Scale extends unknown
  ? [Extract<Takes, `$${string}`>, TokensOf<Scale, S>] extends [TokensOf<Scale, S>, Takes]
    ? Scale
    : never
  : never

/** With no sizes of its own, a theme's sizes are its spaces, and so on. */
type Likeliest<Scales> = 'space' extends Scales ? 'space' : Scales

/** The scale in which a util reads text; `never` if it takes only what its type lists. */
type ScaleTaken<Takes, S extends AnySystem> = string extends Takes
  ? 'any'
  : [Plain] extends [Takes]
    ? [Extract<Takes, `$${string}`>] extends [never]
      ? 'none'
      : Likeliest<ScalesLike<Takes, S>>
    : never

type WithScale<Takes, Scale> = [Scale] extends [never]
  ? Takes
  : Exclude<Takes, string> | { '~scale': Scale }

/** With no utils, `Utils` is inferred as a record of any names. */
type UtilsOf<Utils, S extends AnySystem> = {
  -readonly [Name in keyof Utils as string extends Name ? never : Name]: Utils[Name] extends (
    value: infer Takes,
  ) => unknown
    ? [Takes] extends [never]
      ? unknown
      : WithScale<Takes, ScaleTaken<Takes, S>>
    : never
}

// Being conditional, it is spelt out in a library's declarations: as names, not as a whole theme.
/**
 * The tokens, media and utils that `createSystem(theme, { utils, strict })` knows, for the last
 * parameter of `Css`, `StyledComponent` and their like: `System<typeof theme, typeof utils, true>`.
 */
export type System<T extends Theme, Utils = {}, Strict extends boolean = false> = T extends unknown
  ? {
      names: Spelt<ThemeSystem<T>['names']>
      media: `${ThemeSystem<T>['media']}`
      utils: Spelt<UtilsOf<Utils, ThemeSystem<T>>>
      strict: Strict
    }
  : never
