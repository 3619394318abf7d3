// The way back from a theme's values to the shortest config that gives them.
import { baseTheme } from '../../tokens/base.js'
import { tokenName } from '../../tokens/entries.js'
import { defaultTheme, type Theme, type ThemeSource } from '../../tokens/index.js'
import { bareQuery } from '../../tokens/lay-over.js'
import { isScale, splitId, type Values } from '../../tokens/scales.js'
import { LEFT_OUT, PART_NAMES, partId } from '../../tokens/text-styles.js'
import type { Recipe } from '../_page/recipe.js'

type Tree = { [key: string]: Tree | string }

/** What a config is made from. Of the palette, only the names and shades are read. */
export type Material = Pick<Theme, 'source' | 'palette' | 'textStyles' | 'media'>

/** The keys that lead to each colour and each part of a text style in a config, by id. */
function pathsOf({ palette, textStyles = {} }: Material): Map<string, string[]> {
  const paths = new Map<string, string[]>()
  for (const [name, shades] of Object.entries(palette)) {
    for (const shade of Object.keys(shades)) {
      const id = `colors.${tokenName(name, shade)}`
      if (!paths.has(id)) paths.set(id, ['colors', name, shade])
    }
  }
  for (const name of Object.keys(textStyles)) {
    for (const part of PART_NAMES) paths.set(partId(name, part), ['textStyles', name, part])
  }
  return paths
}

function scalesOf(values: Values, paths: Map<string, string[]>): Tree {
  const tree: Tree = {}
  for (const [id, value] of Object.entries(values)) {
    const [scale, name] = splitId(id)
    if (scale === 'textStyles' && value === LEFT_OUT) continue
    const path = paths.get(id) ?? (isScale(scale) ? [scale, name] : ['scales', scale, name])
    let branch = tree
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(branch, key)) branch[key] = {}
      branch = branch[key] as Tree
    }
    branch[path.at(-1)!] = value
  }
  const { colors = {}, textStyles = {} } = tree as Record<string, Record<string, Tree | string>>
  for (const [name, shades] of Object.entries(colors)) {
    if (Object.keys(shades).join() === 'default') colors[name] = (shades as Tree).default!
  }
  for (const [name, parts] of Object.entries(textStyles)) {
    const { fontSize = '' } = parts as Values
    const [, alias] = /^\$textStyles\$(.+)-font-size$/.exec(fontSize) ?? []
    if (alias) textStyles[name] = `$${alias}`
  }
  return tree
}

const pick = (values: Values, keep: (id: string) => boolean): Values =>
  Object.fromEntries(Object.entries(values).filter(([id]) => keep(id)))

export function recipeOf(material: Material): Recipe {
  const { values, modes } = material.source
  const stock = Object.keys(defaultTheme.source.values).every((id) => id in values)
  const parent: ThemeSource = (stock ? defaultTheme : baseTheme).source
  const paths = pathsOf(material)
  // Setting a token without a mode also clears what the parent's dark mode has for it.
  const mustClear = (id: string): boolean =>
    id in parent.modes.dark!.values && !(id in (modes.dark?.values ?? {}))
  const own = pick(values, (id) => values[id] !== parent.values[id] || mustClear(id))

  const modeConfigs = Object.entries(modes).flatMap(([name, mode]) => {
    const inherited = parent.modes[name]?.values ?? {}
    const changed = pick(mode.values, (id) => id in own || mode.values[id] !== inherited[id])
    const config = {
      ...(name !== 'dark' && mode.scheme === 'dark' && { scheme: mode.scheme }),
      ...(mode.extends && { extends: mode.extends }),
      ...(mode.media && { media: mode.media }),
      ...scalesOf(changed, paths),
    }
    return name === 'dark' && Object.keys(config).length === 0 ? [] : [[name, config] as const]
  })
  const media = Object.entries(material.media ?? {}).map(([name, text]) => [name, bareQuery(text)])
  const config = {
    ...scalesOf(own, paths),
    ...(media.length > 0 && { media: Object.fromEntries(media) }),
    ...(modeConfigs.length > 0 && { modes: Object.fromEntries(modeConfigs) }),
  }
  return { stock, config }
}
