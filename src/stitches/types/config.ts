import type { Property } from '../../style/types/css.js'
import type { At, Text } from '../../tokens/types/keys.js'
import type { CssOf, StockCSS } from './css.js'
import type { FlatNames, SystemOf } from './system.js'
import type { DefaultThemeMap } from './theme-map.js'

// The types that take `typeof config`.

/** Any config, such as the `config` of an instance. */
export interface AnyConfig {
  prefix?: string
  media?: {}
  theme?: {}
  themeMap?: {}
  utils?: {}
}

type Part<Config, Key, Otherwise = {}> = Key extends keyof Config
  ? Exclude<Config[Key], undefined>
  : Otherwise

/** An instance stands for its config. */
export type SystemIn<Config> = Config extends { config: infer Own }
  ? SystemIn<Own>
  : SystemOf<
      Part<Config, 'media'>,
      Part<Config, 'theme'>,
      Part<Config, 'themeMap', DefaultThemeMap>,
      Part<Config, 'utils'>
    >

/**
 * Any style object: `CSS<typeof config>`. An editor offers its tokens, utils and media, but only
 * `styled`, `css` and a `css` prop can see a value's text and check it.
 */
export type CSS<Config = {}> = [keyof Config] extends [never] ? StockCSS : CssOf<SystemIn<Config>>

/** As a util's parameter, it takes what property `P` does. With a config, it is those values. */
export type PropertyValue<P extends Property, Config = null> = Config extends null
  ? { readonly '~property': P }
  : CSS<Config>[P]

/** As a util's parameter, it takes the tokens of a scale. With a config, it is those tokens. */
export type ScaleValue<Scale, Config = null> = Config extends null
  ? { readonly '~scale': Scale }
  : `$${Text<FlatNames<At<At<Config, 'theme'>, Scale>>>}`
