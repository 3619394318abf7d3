// What `defineTheme` adds to merge.ts. An app that only mounts a theme ships none of this.
import { fieldsOf, isObject } from './entries.js'
import { mergeSource, mergeTheme } from './merge.js'
import { followAliases } from './references.js'
import { PREFIXES, splitId, type Values } from './scales.js'
import { settingsOf, valueOf } from './settings.js'
import { LEFT_OUT, PART_NAMES, partId, partsOf, textStyleNames } from './text-styles.js'
import type { ModeSource, Theme, ThemeConfig, ThemeSource } from './theme.js'

/** A media query without the `@media` that a user may have put before it. */
export const bareQuery = (query: string): string => query.replace(/^\s*@media\b/, '').trim()

/** The names in a mode's `extends`, which may be of any shape. */
export const namesIn = (given: unknown): string[] =>
  [given].flat().filter((name) => typeof name === 'string')

/** Every mode that `mode` lies over, the lowest first. In a cycle, that includes itself. */
function basesOf(modes: ThemeSource['modes'], mode: string): string[] {
  const seen = new Set<string>()
  const visit = (name: string): string[] =>
    (modes[name]?.extends ?? []).flatMap((base) =>
      seen.has(base) ? [] : (seen.add(base), [...visit(base), base]),
    )
  return visit(mode)
}

function withModeOptions(source: ThemeSource, config: ThemeConfig | undefined): ThemeSource {
  const modes: Record<string, ModeSource> = { ...source.modes }
  for (const [name, given] of fieldsOf(config?.modes)) {
    if (!isObject(given) || name === '__proto__') continue
    if (given.extends) modes[name] = { ...modes[name]!, extends: namesIn(given.extends) }
    if (typeof given.media === 'string') {
      // Inside `<svg>`, the `<w` of `(40em<width)` would start a tag.
      modes[name] = { ...modes[name]!, media: bareQuery(given.media).replace(/<(?=[a-z])/gi, '< ') }
    }
  }
  for (const [name, mode] of Object.entries(modes)) {
    if (!mode.extends) continue
    const bases = basesOf(modes, name)
    const isDark = bases.some((base) => modes[base]?.scheme === 'dark')
    modes[name] = { ...mode, bases, scheme: isDark ? 'dark' : mode.scheme }
  }
  return { ...source, modes }
}

/** The values of `parent` with a config, of any shape, laid over them. */
export function sourceAfter(parent: ThemeSource, config: ThemeConfig | undefined): ThemeSource {
  const leftOut = fieldsOf(config?.textStyles)
    .flatMap(([name]) => PART_NAMES.map((part) => partId(name, part)))
    .filter((id) => !(id in parent.values))
  const values = { ...parent.values, ...Object.fromEntries(leftOut.map((id) => [id, LEFT_OUT])) }
  const known = { ...values, ...Object.fromEntries(settingsOf(config).map(({ id }) => [id, ''])) }
  const read = (scales: unknown): Values =>
    Object.fromEntries(settingsOf(scales).map((each) => [each.id, valueOf(each, known)]))
  return withModeOptions(mergeSource({ ...parent, values }, config, read), config)
}

/** A theme with a valid config laid over it, given the values that result. */
export function themeAfter(parent: Theme, config: ThemeConfig, source: ThemeSource): Theme {
  const resolved = followAliases(source.values)
  const scales: Record<string, Record<string, string>> = {}
  for (const name in { ...parent.scales, ...config.scales }) scales[name] = {}
  for (const id in source.values) {
    const [scale, name] = splitId(id)
    if (!(scale in PREFIXES)) scales[scale]![name] = resolved[id]!
  }
  const textStyles = textStyleNames(source.values).map((name) => [name, partsOf(resolved, name)])
  const media = Object.entries(config.media ?? {}).map(([name, query]) => [
    name,
    `@media ${bareQuery(query)}`,
  ])
  return {
    ...mergeTheme(parent, config, source),
    textStyles: Object.fromEntries(textStyles),
    scales,
    media: { ...parent.media, ...Object.fromEntries(media) },
  }
}
