import { defaultTheme, defineTheme, extendTheme } from '../../tokens/index.js'
import type { Theme, ThemeConfig } from '../../tokens/index.js'

/** A theme as plain data: a config, and whether it lies over `defaultTheme` or over the base. */
export interface Recipe {
  readonly stock: boolean
  readonly config: ThemeConfig
}

/** Where the studio leaves the recipe of its theme, for other stories. */
export const RECIPE_KEY = 'huetype-studio-theme'

/** @throws {ThemeError} if the config, which no compiler has seen, is not sound. */
export function themeFrom({ stock, config }: Recipe): Theme {
  const extend = extendTheme as (theme: Theme, config: ThemeConfig) => Theme
  return stock
    ? extend(defaultTheme, config)
    : (defineTheme as (config: ThemeConfig) => Theme)(config)
}
