import { LAYER_ORDER } from './layers.js'
import { DARK_QUERY, layersOf, schemeOf, valuesIn } from './modes.js'
import { replaceTokens, varOf, withDependents } from './references.js'
import { splitId, variableOf, type Values } from './scales.js'
import type { ThemeSource } from './theme.js'

/** What a theme's sheet declares, and where. */
export interface SheetPlan {
  readonly source: ThemeSource
  /** The themes around a scope, whose mode rules also reach into it. */
  readonly outer: readonly ThemeSource[]
  /** The tokens to declare. */
  readonly ids: readonly string[]
  /** The element that holds them. */
  readonly host: string
  /** The elements that start a region in a mode. */
  readonly select: (mode: string) => string
  /** More rules for the same layer. */
  readonly extra: string
  /** Leaves `color-scheme` alone. */
  readonly inheritsScheme?: boolean | undefined
}

const cssOf = (id: string, values: Values): string =>
  replaceTokens(values[id]!, splitId(id)[0], varOf)

const declare = (ids: Iterable<string>, valueOf: (id: string) => string): string =>
  [...new Set(ids)].map((id) => `${variableOf(id)}:${valueOf(id)};`).join('')

const when = (query: string, rules: string): string => rules && `@media ${query}{${rules}}`

/**
 * A theme as CSS. A colour with a dark value is one `light-dark()`, declared once: a mode then
 * only sets `color-scheme`, and so cannot undo an override made further out. What `light-dark()`
 * cannot hold (named modes, values other than colours) is declared again where its mode starts.
 */
export function themeSheet(plan: SheetPlan): string {
  const { source, outer, ids, host, select, extra, inheritsScheme } = plan
  const themes = [...outer, source]
  const queries: Record<string, string | undefined> = Object.create(null)
  for (const { modes } of themes) {
    for (const mode in modes) queries[mode] = modes[mode]!.media ?? queries[mode]
  }
  const named = Object.keys(queries).filter((mode) => mode !== 'dark')
  const automatic = named.filter((mode) => queries[mode])
  const chosen = ['light', 'dark', ...named]
  const light = source.values
  const dark = valuesIn(source, 'dark')

  const isColor = (id: string): boolean =>
    splitId(id)[0] === 'colors' && !/gradient\(|\$gradients\$/.test(`${light[id]}${dark[id]}`)
  const isPair = (id: string): boolean => light[id] !== dark[id] && isColor(id)
  const adaptive = (id: string): string =>
    isPair(id) ? `light-dark(${cssOf(id, light)},${cssOf(id, dark)})` : cssOf(id, light)

  /** The tokens that a mode changes, other than by `color-scheme`. */
  const changedBy = (mode: string): string[] => {
    const isDark = mode === 'dark'
    const changed = themes.flatMap((theme) => {
      const values = valuesIn(theme, mode)
      const usual = valuesIn(theme, isDark ? 'light' : schemeOf(theme, mode))
      return Object.keys(values).filter(
        (id) => values[id] !== usual[id] && !(isDark && isColor(id)),
      )
    })
    const all = withDependents(changed, themes.flatMap(layersOf))
    return ids.filter((id) => all.has(id))
  }
  const byScheme = changedBy('dark')
  // Several queries may match at once, so each mode also undoes what the others change.
  const byQuery = automatic.flatMap(changedBy)

  // An inner scope outweighs an outer one, by less than any class of the user's.
  const rule = (selector: string, body: string): string =>
    body && `:where(${selector})${':not(_)'.repeat(outer.length)}{${body}}`
  const anyOf = (modes: string[]): string => `:is(${modes.map(select).join()})`

  /** Shows `mode` in the regions marked as `marked`. */
  const show = (marked: string, mode: string, own: string[] = []): string => {
    const values = valuesIn(source, mode)
    const scheme = inheritsScheme ? '' : `color-scheme:${schemeOf(source, mode)};`
    return rule(select(marked), scheme + declare([...byScheme, ...own], (id) => cssOf(id, values)))
  }

  const modeRules = [
    rule(host, declare(ids.filter(isPair), adaptive)),
    rule(
      `${anyOf(named)} ${anyOf(['system', ...chosen])}`,
      declare(named.flatMap(changedBy), adaptive),
    ),
    show('system', 'light'),
    when(queries.dark ?? DARK_QUERY, show('system', 'dark')),
    ...automatic.map((mode) => when(queries[mode]!, show('system', mode, byQuery))),
    // A chosen mode ends the system's: inside it, and on a root that is marked as both.
    when(
      automatic.map((mode) => queries[mode]).join(),
      rule(anyOf(chosen), declare(byQuery, adaptive)),
    ),
    show('light', 'light'),
    show('dark', 'dark'),
    ...named.map((mode) => show(mode, mode, changedBy(mode))),
  ]
  const lightRule = rule(
    host,
    declare(ids, (id) => cssOf(id, light)),
  )
  // The `@supports` keeps older browsers wholly light, and stops Lightning CSS from rewriting
  // `light-dark()` into variables that cannot follow a nested region. For that, the two colours in
  // its test must differ.
  return `${LAYER_ORDER}@layer base.huetype{${lightRule}${extra}@supports (color:light-dark(red,tan)){${modeRules.join('')}}}`
}
