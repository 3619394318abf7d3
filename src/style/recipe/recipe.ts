import { isObject } from '../../tokens/entries.js'
import type { Rank } from '../cascade/rank.js'
import { resourcesOf, sheetOf } from '../cascade/sheet.js'
import { placeOf, toRules } from '../compile/rules.js'
import type { ResolveTokens, Styles } from '../compile/tree.js'
import { hash } from '../hash.js'
import { combine, type Styling } from '../styling.js'
import { derivationFor, namesTone } from '../tone.js'
import { baseOf, optionsOf, type Choice, type Config, type Option } from './config.js'
import { conditionalStyles, valuesIn } from './responsive.js'

/** Some styles, after what their selector adds to the class of their sheet. */
type Block = readonly [suffix: string, styles: Styles]

/** The class `className`, with the sheet that holds some blocks of styles for it. */
export function stylingOf(
  className: string,
  blocks: readonly Block[],
  rank: Rank,
  resolve?: ResolveTokens,
): Styling {
  const resources = resourcesOf(className, () => {
    const base = `.${className}`
    const rules = blocks.flatMap(([suffix, styles]) =>
      toRules(styles, placeOf(base + suffix), resolve),
    )
    const derivation = derivationFor(rules.filter((rule) => !rule.owner))
    return sheetOf([...derivation, ...rules], rank, base)
  })
  return { className, resources, setsTone: blocks.some(([, styles]) => namesTone(styles)) }
}

/** Gives the classes and sheets of one style object, for a choice of variants. */
export type Recipe = (choice: Choice, rank: Rank) => Styling

/**
 * The base and all its variants share one sheet and one layer, so their order is fixed and, as in
 * Stitches, a base `&:hover` still beats a variant's plain declaration. A choice that is
 * responsive, or has a computed variant, adds a sheet of its own.
 */
export function createRecipe(config: Config, id: string, resolve?: ResolveTokens): Recipe {
  return (choice, rank) => {
    const root = `h${hash(id + rank.tier + rank.depth)}`
    const fixed = optionsOf(config)
    const shared = stylingOf(
      root,
      [['', baseOf(config)], ...fixed.map(({ styles }, index): Block => [`-${index}`, styles])],
      rank,
      resolve,
    )

    const options = optionsOf(config, valuesIn(choice))
    const isResponsive = options.some(({ when }) => when.some(([name]) => isObject(choice[name])))
    if (options.length === fixed.length && !isResponsive) {
      const isChosen = ({ when }: Option): boolean =>
        when.every(([name, value]) => choice[name]?.toString() === value)
      return combine([
        shared,
        ...fixed.map((option, index) => (isChosen(option) ? `${root}-${index}` : '')),
      ])
    }

    // `:not(_)` puts it above the base, wherever the two sheets stand.
    const blocks = conditionalStyles(options, choice).map((styles): Block => [':not(_)', styles])
    const own = `h${hash(root + JSON.stringify(blocks))}`
    return combine([shared, stylingOf(own, blocks, { ...rank, isAddition: true }, resolve)])
  }
}
