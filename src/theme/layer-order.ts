import { LAYERS } from '../tokens/layers.js'

function reportMistakes(layers: readonly string[]): void {
  const isIdentifier = (part: string): boolean => /^(?!-?\d|-$)[\w\P{ASCII}-]+$/u.test(part)
  for (const name of layers.filter((each) => !each.split('.').every(isIdentifier))) {
    console.error(
      `huetype: ThemeProvider's layers has ${JSON.stringify(name)}, which is not one layer's name.`,
    )
  }
  if (!layers.includes('components')) {
    console.error(
      "huetype: ThemeProvider's layers lacks 'components', where huetype's styles are, so they lie below all that it lists.",
    )
  }
}

/** A name stays a name: what CSS would read as anything else becomes `_`. */
const asName = (name: string): string => name.replace(/[^\w.\P{ASCII}-]/gu, '_')

/** The statement of an app's order of layers. Those of ours that it leaves out go below them. */
export function layerOrder(layers: readonly string[]): string {
  if (process.env.NODE_ENV !== 'production') reportMistakes(layers)
  const below = LAYERS.split(',').filter((name) => !layers.includes(name))
  return `@layer ${[...below, ...layers.map(asName)].join()};`
}
