import { defineTheme } from '../tokens/define.js'
import { fieldsOf, isObject } from '../tokens/entries.js'
import { isScale } from '../tokens/scales.js'
import type { Theme, ThemeConfig } from '../tokens/theme.js'
import { flattened, mapScales } from './themes.js'
import { withVariables, type Scales } from './variables.js'

type ScalesConfig = Omit<ThemeConfig, 'media' | 'modes'>

/** A token of `theme` or `createTheme` holds its value with the aliases already as variables. */
const valueOf = (given: unknown): unknown =>
  isObject(given) && 'value' in given ? given.value : given

/** Scales as a huetype config has them. `known` are all the tokens that an alias may name. */
function configOf(scales: Scales, known: Scales, prefix: string): ScalesConfig {
  const naming = { prefix, theme: known }
  const tokens = new Map(
    Object.entries(known).flatMap(([scale, values]) =>
      Object.keys(values).map((token) => [
        withVariables(`$${scale}$${token}`, [], naming),
        `$${scale}$${token}`,
      ]),
    ),
  )
  // Going by way of the variables settles each alias as Stitches does, and covers `var()` too.
  const aliased = mapScales(scales, (scale, token, given) => {
    const among = scale === 'shadows' ? [scale, 'colors'] : [scale]
    const text = withVariables(`${valueOf(given) as string}`.replace(/;\s*$/, ''), among, naming)
    return [[token, text.replace(/var\(--[\w-]+\)/g, (found) => tokens.get(found) ?? found)]]
  })
  const entries = Object.entries(aliased)
  return {
    ...Object.fromEntries(entries.filter(([scale]) => isScale(scale))),
    scales: Object.fromEntries(entries.filter(([scale]) => !isScale(scale))),
  } as ScalesConfig
}

/** What `toTheme` does, on plain records. */
export function themeOf(
  config: { readonly prefix?: string; readonly theme?: unknown; readonly media?: unknown },
  modes: unknown = {},
): Theme {
  const { prefix = '' } = config
  const base = flattened(config.theme)
  const modeOf = ([name, given]: [string, unknown]): [string, ScalesConfig] => {
    // A mode can only change a token, so one that the base lacks is left to Stitches' own class.
    const scales = mapScales(flattened(given), (scale, token, value) =>
      Object.hasOwn(base[scale] ?? {}, token) ? [[token, value]] : [],
    )
    const changed = Object.entries(scales).filter(([scale]) => Object.hasOwn(base, scale))
    return [name, configOf(Object.fromEntries(changed), base, prefix)]
  }
  return (defineTheme as (config: ThemeConfig) => Theme)({
    ...configOf(base, base, prefix),
    media: Object.fromEntries(fieldsOf(config.media)) as ThemeConfig['media'],
    modes: Object.fromEntries(fieldsOf(modes).map(modeOf)),
  })
}
