import type { BaseTheme } from '../../tokens/base.js'
import type { ScaleName } from '../../tokens/scales.js'
import type { Extended } from '../../tokens/types/extended.js'
import type { At } from '../../tokens/types/keys.js'
import type { AnyConfig, SystemIn } from './config.js'
import type { FlatNames } from './system.js'
import type { CheckedTheme } from './themes.js'

type Flat<Scales, Names extends keyof Scales> = {
  [Scale in Names]: Record<FlatNames<Scales[Scale]>, string>
}

/** The twin of `configOf`. */
type ConfigOf<Scales, Media, Modes> = Flat<Scales, keyof Scales & ScaleName> & {
  scales: Flat<Scales, Exclude<keyof Scales, ScaleName>>
  media: Media
  modes: Modes
}

/** The modes, checked. They are inferred from the branch that is never taken. */
type CheckedModes<Modes, Config> = [Modes] extends [unknown]
  ? { [Name in keyof Modes]: CheckedTheme<Modes[Name], SystemIn<Config>> }
  : Modes

/** The type of `toTheme`. */
export interface ToTheme {
  /**
   * Makes a huetype theme of a config's tokens and media. Each mode is a result of `createTheme`,
   * or what that takes: `toTheme(config, { dark: darkTheme })`.
   * @throws {ThemeError} listing every token that a huetype theme cannot hold.
   */
  <const Config extends AnyConfig, const Modes = {}>(
    config: Config,
    modes?: CheckedModes<Modes, NoInfer<Config>>,
  ): Extended<BaseTheme, ConfigOf<At<Config, 'theme'>, At<Config, 'media'>, Modes>>
}
