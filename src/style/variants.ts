import { isObject } from '../tokens/entries.js'
import { BREAKPOINTS, breakpointsIn, isBreakpoint } from './breakpoints.js'
import { layeredCss } from './cascade.js'
import { hash } from './hash.js'
import type { Styles } from './prepare.js'
import { createResource, type Resource, type Styling } from './delivery/resource.js'

/** Styles by value. A built-in component may instead compute them, as for `gap="$4"`. */
type Variant = Readonly<Record<string, Styles>> | ((value: string) => Styles)

/** What `styled` takes, once its types have been checked. */
export interface Config extends Styles {
  readonly variants?: Readonly<Record<string, Variant>>
  readonly compoundVariants?: readonly (Styles & { readonly css?: Styles })[]
  readonly defaultVariants?: Styles
}

/** The value of each variant prop: plain, or an object by condition. */
export type Choice = Readonly<Record<string, unknown>>

/** Styles that apply when each of these variants has this value. */
type Option = readonly [when: readonly (readonly [string, string])[], styles: Styles]

/** A value that a variant prop takes, and the conditions under which it does. */
interface Step {
  readonly value: string
  readonly conditions: readonly string[]
  readonly rank: number
}

/** Breakpoints hand over: at `@md`, the value for `@md` holds and no trace of the one before. */
function stepsOf(given: unknown): Step[] {
  const values: Styles = isObject(given) ? given : { '@initial': given }
  const keys = Object.keys(values).filter((key) => values[key] != null)
  const ladder = ['@initial', ...breakpointsIn(keys)]
  return keys.map((key) => {
    const rung = ladder.indexOf(key)
    const next = rung >= 0 && ladder[rung + 1]
    const conditions = key === '@initial' ? [] : [key]
    if (next) conditions.push(`@media not all and (min-width:${BREAKPOINTS[next]}rem)`)
    const rank = isBreakpoint(key) ? BREAKPOINTS[key]! : rung && 100
    return { value: `${values[key] as string}`, conditions, rank }
  })
}

/** The options that a choice switches on, each inside its conditions, in cascade order. */
function conditionalStyles(
  options: readonly Option[],
  compounds: number,
  choice: Choice,
): Styles[] {
  const found = options.flatMap(([when, styles], index) =>
    when
      .reduce<Step[][]>(
        (paths, [name, value]) =>
          stepsOf(choice[name])
            .filter((step) => step.value === value)
            .flatMap((step) => paths.map((path) => [...path, step])),
        [[]],
      )
      .map((path) => ({
        rank: index < options.length - compounds ? path[0]!.rank : 200,
        styles: path
          .flatMap((step) => step.conditions)
          .reduce((inner, condition) => ({ [condition]: inner }), styles),
      })),
  )
  return found.sort((a, b) => a.rank - b.rank).map(({ styles }) => styles)
}

/**
 * Gives the classes and sheets of one style object for a choice of variants. The base and all
 * its variants share one sheet and one layer, so their order is fixed and, as in Stitches, a
 * base `&:hover` still beats a variant's plain declaration.
 */
export function defineStyles(
  config: Config,
  id: string,
): (choice: Choice, depth: number) => Styling {
  const { variants = {}, compoundVariants = [], defaultVariants: _, ...base } = config
  const optionsFor = (choice: Choice): Option[] => [
    ...Object.entries(variants).flatMap(([name, variant]) =>
      (typeof variant === 'function'
        ? [...new Set(stepsOf(choice[name]).map(({ value }) => value))].map(
            (value) => [value, variant(value)] as const,
          )
        : Object.entries(variant)
      ).map(([value, styles]): Option => [[[name, value]], styles]),
    ),
    ...compoundVariants.map(({ css = {}, ...when }): Option => [
      Object.entries(when).map(([name, value]) => [name, `${value as string}`]),
      css,
    ]),
  ]
  const sheets: Resource[] = []

  return (choice, depth) => {
    const root = `h${depth}-${id}`
    const fixed = optionsFor({})
    const sheet = (sheets[depth] ??= createResource(
      root,
      layeredCss(
        [
          { [`.${root}`]: base },
          ...fixed.map(([, css], index) => ({ [`.${root}-${index}`]: css })),
        ],
        depth,
      ),
    ))
    const options = optionsFor(choice)
    const isResponsive = options.some(([when]) => when.some(([name]) => isObject(choice[name])))
    if (options.length === fixed.length && !isResponsive) {
      const classes = fixed.map(([when], index) =>
        when.every(([name, value]) => `${choice[name] as string}` === value)
          ? ` ${root}-${index}`
          : '',
      )
      return { className: root + classes.join(''), resources: [sheet] }
    }
    const blocks = conditionalStyles(options, compoundVariants.length, choice)
    const own = `${root}-${hash(JSON.stringify(blocks))}`
    // `:not(_)` puts it above the base, wherever the two sheets stand.
    const css = layeredCss(
      blocks.map((styles) => ({ [`.${own}:not(_)`]: styles })),
      depth,
    )
    return { className: `${root} ${own}`, resources: [sheet, createResource(own, css)] }
  }
}
