import type { Props } from '../style/blueprint.js'
import { createChooser } from './choose.js'
import { classNameOf, compose, compositions, type Composition } from './composer.js'
import type { Instance } from './instance.js'
import { printSheet, type Classes, type Sheet } from './sheets.js'

/** Adds a sheet to Stitches' own, where `getCssText` finds it, unless it or a server has it there. */
function insert({ real }: Instance, { id, group, rules }: Sheet): void {
  const target = real.sheet.rules[group]!
  if (target.cache.has(id) || rules.length === 0) return
  target.cache.add(id)
  // It takes one rule at a time.
  target.apply(`@media all{${printSheet(rules)}}`)
}

/** Gives `component` the `className` and `selector` of a composition, and lets others compose it. */
export function asComposition<Component extends object>(
  component: Component,
  composition: Composition,
): Component {
  compositions.set(component, composition)
  return Object.defineProperties(component, {
    className: { get: () => classNameOf(composition), configurable: true },
    selector: { get: () => `.${classNameOf(composition)}`, configurable: true },
  })
}

/** What Stitches' `css` does: it gives a function from props to class names. */
export function createCss(
  instance: Instance,
  given: readonly unknown[],
): (props?: Props) => object {
  const composition = compose('css', given, instance.dialect)
  const { variants, choose } = createChooser<Classes>(composition, instance.dialect, (all) => all)

  function classes(props?: Props): object {
    const { css: _css, ...rest } = props ?? {}
    const { names, sheets } = choose(props ?? {})
    for (const sheet of sheets) insert(instance, sheet)
    for (const name of names) {
      const own = sheets.filter(({ id }) => name === id || name.startsWith(`${id}-`))
      instance.sheetsByClass.set(name, own)
    }
    for (const name of variants) delete rest[name]
    const className = [...names, rest.className].filter(Boolean).join(' ')
    return {
      type: composition.target,
      className,
      selector: `.${classNameOf(composition)}`,
      props: { ...rest, className },
      toString: () => className,
    }
  }

  const toString = (): string => (classes(), classNameOf(composition))
  return Object.assign(asComposition(classes, composition), { toString })
}
