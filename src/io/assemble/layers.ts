import { SCALES } from '../../tokens/scales.js'
import type { ThemeConfig } from '../../tokens/index.js'
import { LEFT_OUT } from '../../tokens/text-styles.js'
import { append, type Data } from '../model.js'
import { isOwnScale, placeIn, type Place } from '../place.js'

/** A token's value in one mode. */
export interface Value {
  readonly place: Place
  /** As the config has it, which may be an alias. */
  readonly text: string
  /** What that comes to. */
  readonly css: string
}

/** Values by token id. */
export type Layer = Map<string, Value>

/** The style that all of a text style's parts are aliases to, if there is one. */
function aliasedStyle(parts: readonly Value[]): string | undefined {
  const ending = (part: Value): string => placeIn('textStyles', '', part.place.shade).flat
  const [, style] = /^\$textStyles\$(.+)-font-family$/.exec(parts[0]!.text) ?? []
  const isWhole = parts.length === 5 && style !== undefined
  return isWhole && parts.every((part) => part.text === `$textStyles$${style}${ending(part)}`)
    ? `$${style}`
    : undefined
}

function entryOf(shades: readonly Value[], isBase: boolean): unknown {
  const [{ place, text }] = shades as [Value]
  if (shades.length === 1 && place.shade === 'default') return text
  const isStyle = place.scale === 'textStyles'
  const byName = (a: Value, b: Value): number => a.place.shade.localeCompare(b.place.shade)
  const given = isStyle && isBase ? shades.filter((part) => part.text !== LEFT_OUT) : shades
  return (
    (isStyle && aliasedStyle(shades.toSorted(byName))) ||
    Object.fromEntries(given.map((each) => [each.place.shade, each.text]))
  )
}

/** Values as a config, or as a mode of one. */
export function toConfig(values: Iterable<Value>, isBase: boolean): ThemeConfig {
  const scales = new Map<string, Map<string, Value[]>>()
  for (const value of values) {
    const { scale, name } = value.place
    if (!scales.has(scale)) scales.set(scale, new Map())
    append(scales.get(scale)!, name, value)
  }
  const tables = (names: readonly string[]): Data =>
    Object.fromEntries(
      names
        .filter((scale) => scales.has(scale))
        .map((scale) => [
          scale,
          Object.fromEntries(
            Array.from(scales.get(scale)!, ([name, shades]) => [name, entryOf(shades, isBase)]),
          ),
        ]),
    )
  const own = [...scales.keys()].filter(isOwnScale)
  const config: Data = tables([...SCALES, 'textStyles', 'media'])
  return own.length > 0 ? { ...config, scales: tables(own) as ThemeConfig['scales'] } : config
}
