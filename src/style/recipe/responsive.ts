import { isObject } from '../../tokens/entries.js'
import { BREAKPOINTS, minWidthOf } from '../breakpoints.js'
import { splitList } from '../compile/split.js'
import type { Styles } from '../compile/tree.js'
import type { Choice, Option } from './config.js'

/** A value that a variant prop takes, and the at-rules under which it does. */
export interface Step {
  readonly value: string
  readonly conditions: readonly string[]
  /** A higher one wins: the initial value, then widths in pixels, then any other condition. */
  readonly priority: number
}

const INITIAL = -1
const OTHER_CONDITION = 1e9
/** A compound variant beats every single one. */
const COMPOUND = 2e9

function negateQuery(query: string): string {
  if (query[0] === '(') return `not (${query})`
  return query.startsWith('not ') ? query.replace('not ', '') : `not ${query.replace('only ', '')}`
}

/**
 * The at-rules that, nested, hold just where `atRule` does not. A container query has none: outside
 * any container, it and its negation both fail.
 */
export function negate(atRule: string): string[] {
  const [, kind, test = ''] = /^@(media|supports)(.*)/s.exec(atRule) ?? []
  if (kind === 'supports') return [`@supports not (${test.trim()})`]
  return kind ? splitList(test).map((query) => `@media ${negateQuery(query)}`) : []
}

/** The values of a prop. Each hands over to the next, and leaves no trace under it. */
export function stepsOf(given: unknown): Step[] {
  const steps = Object.entries(isObject(given) ? given : { '@initial': given })
    .filter(([, value]) => value != null)
    .map(([key, value]) => {
      const atRule = key === '@initial' ? '' : (BREAKPOINTS[key] ?? key)
      const priority = atRule ? (minWidthOf(atRule) ?? OTHER_CONDITION) : INITIAL
      return { value: `${value as string}`, atRule, priority }
    })
    .sort((a, b) => a.priority - b.priority)
  return steps.map(({ value, atRule, priority }, index) => {
    // Where the next width does not apply, no larger one does.
    const successors = steps
      .slice(index + 1)
      .filter((step, distance) => distance === 0 || step.priority === OTHER_CONDITION)
    const conditions = [atRule, ...successors.flatMap((step) => negate(step.atRule))]
    return { value, priority, conditions: conditions.filter(Boolean) }
  })
}

/** The values that a choice gives a variant, under any condition. */
export const valuesIn =
  (choice: Choice) =>
  (variant: string): string[] => [...new Set(stepsOf(choice[variant]).map(({ value }) => value))]

/** Each way in which a choice meets an option: one step for each variant that the option names. */
function waysToMeet({ when }: Option, choice: Choice): Step[][] {
  let ways: Step[][] = [[]]
  for (const [name, value] of when) {
    const matching = stepsOf(choice[name]).filter((step) => step.value === value)
    ways = matching.flatMap((step) => ways.map((way) => [...way, step]))
  }
  return ways
}

/** The styles that a choice switches on, each inside its conditions, weakest first. */
export function conditionalStyles(options: readonly Option[], choice: Choice): Styles[] {
  const inside = (styles: Styles, condition: string): Styles => ({ [condition]: styles })
  const blocks = options.flatMap((option) =>
    waysToMeet(option, choice).map((steps) => ({
      priority: option.isCompound ? COMPOUND : steps[0]!.priority,
      styles: steps.flatMap((step) => step.conditions).reduce(inside, option.styles),
    })),
  )
  return blocks.sort((a, b) => a.priority - b.priority).map(({ styles }) => styles)
}
