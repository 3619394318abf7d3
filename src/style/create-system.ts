import { createElement, type ElementType, type ReactNode } from 'react'
import { fieldsOf, isObject } from '../tokens/entries.js'
import { assertTheme, ThemeError, type ThemeProblem } from '../tokens/theme-error.js'
import type { Theme } from '../tokens/theme.js'
import { defineKeyframes } from './compile/keyframes.js'
import type { Styles } from './compile/tree.js'
import { createClass } from './create-class.js'
import { expandConfig, expandStyles, type Utils } from './expand.js'
import { configOf, extend } from './extend.js'
import { GlobalStyles } from './global-styles.js'
import type { Config } from './recipe/config.js'
import { mergeConfigs } from './recipe/merge.js'
import type { AnyUtils, SystemOptions } from './types/check-utils.js'
import type { SystemFunctions } from './types/functions.js'
import type { ThemeSystem } from './types/system.js'
import type { System } from './types/theme-system.js'
import { appliedOnce, writtenOut } from './written.js'

const RESERVED_KEYS = ['variants', 'compoundVariants', 'defaultVariants', 'tone', 'textStyle']

function problemsIn(options: unknown): ThemeProblem[] {
  if (!isObject(options)) return [{ path: 'options', message: 'Expected an object.' }]
  const { utils = {}, strict = false, ...others } = options
  const problems = Object.keys(others).map((path) => ({
    path,
    message: 'Unknown key. Expected utils or strict; media belong in the theme.',
  }))
  const report = (path: string, message: string): number => problems.push({ path, message })
  if (typeof strict !== 'boolean') report('strict', 'Expected true or false.')
  if (!isObject(utils)) report('utils', 'Expected an object of functions.')
  for (const [name, util] of fieldsOf(utils)) {
    if (typeof util !== 'function')
      report(`utils.${name}`, 'Expected a function that gives styles.')
    if (RESERVED_KEYS.includes(name)) report(`utils.${name}`, 'Reserved name.')
  }
  return problems
}

/**
 * `styled` and its kin, typed by one theme with no `Register`, and knowing its `media` and `utils`.
 * @throws {ThemeError} listing every problem with the options.
 */
export function createSystem<
  T extends Theme,
  const U extends AnyUtils<ThemeSystem<T>>,
  Strict extends boolean = false,
>(theme: T, options?: SystemOptions<T, U, Strict>): SystemFunctions<System<T, U, Strict>>
export function createSystem(theme: Theme, options: { utils?: Utils | undefined } = {}): unknown {
  assertTheme(theme)
  const problems = problemsIn(options)
  if (problems.length > 0) throw new ThemeError(problems)

  const named = fieldsOf(theme.media).map(([name, rule]) => [`@${name}`, rule])
  const utils = appliedOnce(options.utils ?? {})
  const vocabulary = { media: Object.fromEntries(named), utils }
  const expand = (styles: Styles): Styles => expandStyles(styles, vocabulary)
  // Each object is expanded alone, so that a later one's util overrules an earlier one's property.
  const merged = (caller: string, styles: readonly unknown[]): Config =>
    styles.map((each) => expandConfig(configOf(caller, [each]), expand)).reduce(mergeConfigs, {})

  return {
    styled: (target: ElementType, ...styles: unknown[]) =>
      extend(target, merged('styled', styles), expand),
    css: (styles: Config): Config => writtenOut(configOf('css', [styles]), expand, utils),
    keyframes: (steps: Styles): string => defineKeyframes(expand(steps)),
    defineClass: (...styles: unknown[]) => createClass(merged('defineClass', styles), expand),
    GlobalStyles: ({ css }: { css: Styles }): ReactNode =>
      createElement(GlobalStyles as ElementType, { css: expand(css) }),
  }
}
