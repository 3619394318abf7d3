import { isObject } from '../../tokens/entries.js'
import type { Rank } from '../cascade/rank.js'
import { resourcesOf, sheetOf } from '../cascade/sheet.js'
import { placeOf, toRules } from '../compile/rules.js'
import type { ResolveTokens, Rule, Styles } from '../compile/tree.js'
import { hash } from '../hash.js'
import { combine, type Styling } from '../styling.js'
import { derivationFor, setsOwnTone } from '../tone.js'
import { baseOf, optionsOf, type Choice, type Config, type Option } from './config.js'
import { conditionalStyles, valuesIn, waysToMeet } from './responsive.js'

/** The class `className`, with the sheet that holds some rules for it. */
export function stylingOf(
  className: string,
  rules: readonly Rule[],
  rank: Rank,
  isAddition?: boolean,
): Styling {
  const derivation = derivationFor(rules.filter((rule) => !rule.owner))
  const sheet = { ...sheetOf([...derivation, ...rules], rank, `.${className}`), isAddition }
  return { className, resources: resourcesOf(className, sheet), setsTone: setsOwnTone(rules) }
}

/** Gives the classes and sheets of one style object, for a choice of variants. */
export type Recipe = (choice: Choice, rank: Rank) => Styling

/**
 * The base and all its variants share one sheet and one layer, so their order is fixed and, as in
 * Stitches, a base `&:hover` still beats a variant's plain declaration. A choice that is
 * responsive, or has a computed variant, adds a sheet of its own.
 */
export function createRecipe(config: Config, id: string, resolve?: ResolveTokens): Recipe {
  const rulesFor = (selector: string, styles: Styles): Rule[] =>
    toRules(styles, placeOf(selector), resolve)
  const sharedByRoot: Record<string, Styling> = {}

  return (choice, rank) => {
    const root = `h${hash(id + rank.tier + rank.depth)}`
    const fixed = optionsOf(config)
    const classOf = (index: number): string => `${root}-${index}`
    const shared = (sharedByRoot[root] ??= stylingOf(
      root,
      [
        ...rulesFor(`.${root}`, baseOf(config)),
        ...fixed.flatMap(({ styles }, index) => rulesFor(`.${classOf(index)}`, styles)),
      ],
      rank,
    ))

    const options = optionsOf(config, valuesIn(choice))
    const isResponsive = options.some(({ when }) => when.some(([name]) => isObject(choice[name])))
    if (options.length === fixed.length && !isResponsive) {
      const isChosen = (option: Option): boolean => waysToMeet(option, choice).length > 0
      return combine([
        shared,
        ...fixed.map((option, index) => (isChosen(option) ? classOf(index) : '')),
      ])
    }

    const blocks = conditionalStyles(options, choice)
    const own = `h${hash(root + JSON.stringify(blocks))}`
    // `:not(_)` puts it above the base, wherever the two sheets stand.
    const rules = blocks.flatMap((styles) => rulesFor(`.${own}:not(_)`, styles))
    return combine([shared, stylingOf(own, rules, rank, true)])
  }
}
