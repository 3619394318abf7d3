import { entriesOf, fieldsOf } from './entries.js'
import { modesOf, schemeOf } from './modes.js'
import { followAliases } from './references.js'
import { isScale, SCALES, splitId, type Values } from './scales.js'
import type { Theme, ThemeConfig, ThemeSource } from './theme.js'

const plainValuesOf = (config: unknown): Values =>
  Object.fromEntries(entriesOf(config).map(({ id, value }) => [id, String(value)]))

/**
 * Lays a config over a theme's values. A token set without a mode is set for every mode.
 * @param valuesOf Reads the config and each mode. By default, values are taken as they stand.
 */
export function mergeSource(
  parent: ThemeSource,
  config: ThemeConfig | undefined,
  valuesOf = plainValuesOf,
): ThemeSource {
  const values = valuesOf(config)
  const modes = Object.keys({ ...parent.modes, ...config?.modes }).map((name) => {
    const inherited = parent.modes[name]
    const given = config?.modes?.[name]
    const kept = fieldsOf(inherited?.values).filter(([id]) => !(id in values))
    const scheme = name === 'dark' ? name : (given?.scheme ?? inherited?.scheme ?? 'light')
    const own = { ...Object.fromEntries(kept), ...valuesOf(given) }
    return [name, { ...inherited, scheme, values: own }]
  })
  return { values: { ...parent.values, ...values }, modes: Object.fromEntries(modes) }
}

/** Lays a valid config over a theme, and works out the flat views and the palette. */
export function mergeTheme(
  parent: Pick<Theme, 'source' | 'palette'>,
  config: ThemeConfig,
  source = mergeSource(parent.source, config),
): Theme {
  const resolved = followAliases(source.values)
  const scales: Record<string, Record<string, string>> = { textStyles: {}, scales: {}, media: {} }
  for (const scale of SCALES) scales[scale] = {}
  for (const id in source.values) {
    const [scale, name] = splitId(id)
    if (isScale(scale)) scales[scale]![name] = resolved[id]!
  }

  const palette: Record<string, Record<string, string>> = {}
  for (const colors of [parent.palette, config.colors]) {
    for (const { name, shade = 'default', id } of entriesOf({ colors })) {
      if (!Object.hasOwn(palette, name)) {
        const toString = (): string => palette[name]!.default ?? name
        palette[name] = Object.defineProperty({}, 'toString', { value: toString, writable: true })
      }
      palette[name]![shade === 'DEFAULT' ? 'default' : shade] = resolved[id]!
    }
  }

  const modes = modesOf(source).map((mode) => [mode, { scheme: schemeOf(source, mode) }])
  return { ...scales, palette, modes: Object.fromEntries(modes), source } as Theme
}
