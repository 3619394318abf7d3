import { baseTheme, type BaseTheme } from './base.js'
import type { CheckedConfig, ConfigHints } from './types/check-config.js'
import type { Extended } from './types/extended.js'
import { findHazards } from './guard.js'
import { sourceAfter, themeAfter } from './lay-over.js'
import { assertTheme, ThemeError } from './theme-error.js'
import type { Theme, ThemeConfig } from './theme.js'
import { findProblems } from './validate.js'

function checkAndMerge(theme: Theme, config: ThemeConfig): Theme {
  const source = sourceAfter(theme.source, config)
  let find = findHazards
  try {
    // A bundler drops the explanations, a quarter of this entry's bytes, from a production build.
    if (process.env.NODE_ENV !== 'production') find = findProblems
  } catch {
    // A browser that loads this with no bundler has no `process`.
  }
  const problems = find(config, source)
  if (problems.length > 0) throw new ThemeError(problems)
  return themeAfter(theme, config, source)
}

/**
 * Lays a config over any theme.
 * @throws {ThemeError} listing every problem with the config.
 */
export function extendTheme<T extends Theme, const C extends CheckedConfig<C, T>>(
  theme: T,
  config: C & ConfigHints<C, T>,
): Extended<T, C>
export function extendTheme(theme: Theme, config: ThemeConfig): Theme {
  assertTheme(theme)
  return checkAndMerge(theme, config)
}

/**
 * Makes a theme: your config over the colour roles and scales that the components need.
 * @throws {ThemeError} listing every problem with the config.
 */
export function defineTheme<const C extends CheckedConfig<C, BaseTheme>>(
  config: C & ConfigHints<C, BaseTheme>,
): Extended<BaseTheme, C>
export function defineTheme(config: ThemeConfig): Theme {
  return checkAndMerge(baseTheme, config)
}
