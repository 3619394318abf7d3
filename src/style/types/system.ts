import type { BaseTheme } from '../../tokens/base.js'
import type { SpaceLikeScale } from '../../tokens/scales.js'
import type { Theme } from '../../tokens/theme.js'
import type { Names } from '../../tokens/types/check-value.js'
import type { KeysAt } from '../../tokens/types/keys.js'
import type { NamesOf, RegisteredTheme } from '../../tokens/types/register.js'
import type { Breakpoint } from '../breakpoints.js'
import type { ScaleOf } from './property-scale.js'

/** What a style object may say. Every check takes one of these, as `S`. */
export interface AnySystem {
  /** The token names of each scale, without the `$`. */
  names: Names
  /** The keys that name a media query, with the `@`. */
  media: string
  /** What each shorthand key takes: an `OfScale` for text with tokens, and any other types. */
  utils: object
  /** Whether a raw colour is refused. */
  strict: boolean
}

/** Stands for text in which a bare token is of this scale. */
export interface OfScale<Scale = unknown> {
  '~scale': Scale
}

/**
 * A system in Stitches' dialect, which has no tones, text styles or `--color-*` variables, and in
 * which a bare token is looked for in the scale that a map gives its property.
 */
interface Mapped {
  /** The scale of each property that has one. */
  themeMap: object
  names: Names
}

/** The objects that `S` takes as values, such as Stitches' `theme.colors.blue`. */
export type ObjectValue<S> = S extends { objects: infer Objects } ? Objects : never

/** Whether `S` is in our own dialect. */
export type IsOurs<S> = S extends Mapped ? false : true

/** The twin of `scalesFor` in stitches/variables.ts. */
type AsStitches<Scale> = Scale extends 'shadows'
  ? 'colors'
  : Scale extends 'durations' | 'easings'
    ? 'transitions'
    : Scale

/** Those of the scales that the theme has; or else the mapped one, for a message to name. */
type Present<Given, Natural, Scales> = string extends Given
  ? 'any'
  : [(Given | Natural) & Scales] extends [never]
    ? [Given] extends [never]
      ? 'none'
      : Given
    : (Given | Natural) & Scales

/** The scales that a bare `$token` means in property `P`; `'none'` where it must name its scale. */
export type ScaleIn<P, S> = S extends Mapped
  ? Present<S['themeMap'][P & keyof S['themeMap']], AsStitches<ScaleOf<P>>, keyof S['names']>
  : ScaleOf<P>

/** The colours that are derived from a tone: `$tone$fill` and the rest. */
type ToneRole =
  | 'fill'
  | 'on'
  | 'hover'
  | 'pressed'
  | 'soft'
  | 'softHover'
  | 'softPressed'
  | 'text'
  | 'edge'

/** A theme's names as a style sees them: a width may be a space, and there are the tones. */
type StyleNames<N extends Names> = {
  [Scale in keyof N | 'tone']: Scale extends keyof N
    ? `${N[Scale | (Scale extends SpaceLikeScale ? 'space' & keyof N : never)] & string}`
    : ToneRole
}

/** What a theme alone gives a system. */
export interface ThemeSystem<T extends Theme> {
  names: StyleNames<NamesOf<T>>
  media: Breakpoint | `@${KeysAt<T, 'media'>}`
  utils: {}
  strict: false
}

/** What `styled`, `css` and the built-in components know: the registered theme's tokens. */
export interface RegisteredSystem {
  names: StyleNames<NamesOf<RegisteredTheme>>
  media: Breakpoint
  utils: {}
  strict: false
}

/** What a built-in component's own styles may use: only what every theme has. */
export interface BaseSystem {
  names: StyleNames<NamesOf<BaseTheme>>
  media: Breakpoint
  utils: {}
  strict: false
  /** A variant may be a function of its value. */
  computesVariants: true
}

export type NamesIn<S extends AnySystem, Scale> = Scale extends keyof S['names']
  ? S['names'][Scale]
  : never
