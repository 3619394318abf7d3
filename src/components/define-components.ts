import { lookProblems } from '../style/look-problems.js'
import { lookStyles, type Components } from '../style/look.js'
import type { Config } from '../style/recipe/config.js'
import type { CheckedLooks, LookHints, ValuesIn } from '../style/types/check-looks.js'
import { fieldsOf, isObject } from '../tokens/entries.js'
import { suggest } from '../tokens/nearest.js'
import { ThemeError, type ThemeProblem } from '../tokens/theme-error.js'
import type { Size, Variant } from './_look/props.js'
import { COMPONENT_NAMES, selectorOf, type ComponentName } from './component-names.js'

/** Every value that some built-in component has. */
interface Stock {
  variant: Variant
  size: 'xs' | Size | 'xl'
}

function problemsIn(looks: unknown): ThemeProblem[] {
  if (!isObject(looks)) return [{ path: 'components', message: 'Expected an object.' }]
  return fieldsOf(looks).flatMap(([name, styles]) =>
    (COMPONENT_NAMES as readonly string[]).includes(name)
      ? lookProblems(name, styles)
      : { path: name, message: `Unknown component.${suggest(name, COMPONENT_NAMES)}` },
  )
}

/**
 * Restyles built-in components wherever they appear: give the result to `ThemeProvider`'s
 * `components`. These styles rank above a component's own, and below `styled` and `css`.
 * @throws {ThemeError} listing every problem.
 */
export function defineComponents<const Looks extends CheckedLooks<Looks, ComponentName, Stock>>(
  looks: Looks & LookHints<ComponentName>,
): Components<ValuesIn<Looks>>
export function defineComponents(looks: Partial<Record<ComponentName, Config>>): Components {
  const problems = problemsIn(looks)
  if (problems.length > 0) throw new ThemeError(problems)
  // All that is drawn as a Button takes its look first, so that its own can overrule that.
  const names = new Set<ComponentName>(['Button', ...COMPONENT_NAMES])
  const given = [...names].filter((name) => looks[name])
  return {
    styles: lookStyles(given.map((name) => ({ selector: selectorOf(name), config: looks[name]! }))),
  }
}
