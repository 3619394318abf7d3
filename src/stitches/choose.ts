// From props to classes, with Stitches' semantics: a responsive value adds to those before it.
import type { Props } from '../style/blueprint.js'
import { minWidthOf } from '../style/breakpoints.js'
import { createCache } from '../style/cache.js'
import type { Styles } from '../style/compile/tree.js'
import { hash } from '../style/hash.js'
import { selectors } from '../style/identity.js'
import { isObject } from '../tokens/entries.js'
import type { Case, Composer, Composition } from './composer.js'
import { atRuleOf, writeOut, type Dialect } from './dialect.js'
import { classOf, type Classes, type Group } from './sheets.js'

/** A value that a prop takes under an at-rule, or always. `place` is where it was written. */
interface Step {
  readonly value: string
  readonly atRule: string
  readonly place: number
}

type Steps = Readonly<Record<string, readonly Step[]>>

function stepsOf(given: unknown, fallback: unknown, dialect: Dialect): Step[] {
  if (given === undefined && fallback !== undefined) return stepsOf(fallback, undefined, dialect)
  const initial = isObject(fallback) ? fallback['@initial'] : fallback
  const values = isObject(given) ? { '@initial': initial, ...given } : { '@initial': given }
  return Object.entries(values).map(([key, value], place) => ({
    value: `${value as string}`,
    atRule: key === '@initial' ? '' : atRuleOf(key, dialect),
    place,
  }))
}

/** Each way in which the props meet a case: one step for each variant that it names. */
const waysToMeet = ({ when }: Case, steps: Steps): Step[][] =>
  when.reduce<Step[][]>(
    (ways, [name, value]) =>
      (steps[name] ?? [])
        .filter((step) => step.value === value)
        .flatMap((step) => ways.map((way) => [...way, step])),
    [[]],
  )

interface Met {
  readonly way: readonly Step[]
  readonly blocks: readonly Styles[]
}

/** In the order written, but with the minimum widths among them swapped into rising order. */
function inOrder(all: readonly Met[]): Met[] {
  const placeOf = ({ way }: Met): number => way.reduce((sum, step) => sum + step.place, 0)
  const widthOf = ({ way }: Met): number => Math.max(0, ...way.map(stepWidth))
  const stepWidth = (step: Step): number => minWidthOf(step.atRule) ?? 0
  const written = [...all].sort((a, b) => placeOf(a) - placeOf(b))
  const rising = written.filter(widthOf).sort((a, b) => widthOf(a) - widthOf(b))
  return written.map((met) => (widthOf(met) ? rising.shift()! : met))
}

const insideConditions = ({ way, blocks }: Met): Styles[] =>
  blocks.map((styles) =>
    way.reduce((inner, { atRule }) => (atRule ? { [atRule]: inner } : inner), styles),
  )

/** One class for some written-out styles. `owner` keeps its place apart from another component's. */
const classFor = (owner: string, group: Group, blocks: readonly Styles[]): Classes[] =>
  blocks.length > 0
    ? [classOf(`s${hash(owner + group + JSON.stringify(blocks))}`, group, blocks)]
    : []

function classesOf(composer: Composer, steps: Steps): Classes[] {
  const { id, identity, base, cases, variants } = composer.compiled()
  const always: string[] = []
  const responsive: Met[] = []
  const compound: Met[] = []
  cases.forEach((each, index) => {
    for (const way of each.blocks.length > 0 ? waysToMeet(each, steps) : []) {
      if (each.isCompound) compound.push({ way, blocks: each.blocks })
      else if (way[0]!.atRule) responsive.push({ way, blocks: each.blocks })
      else always.push(`${id}-${index}`)
    }
  })
  return [
    base(identity.identity() || `ht-${id}-0`),
    { names: always, sheets: variants ? [variants] : [] },
    ...classFor(id, 'resonevar', inOrder(responsive).flatMap(insideConditions)),
    ...classFor(id, 'allvar', inOrder(compound).flatMap(insideConditions)),
  ]
}

export const joined = (all: readonly Classes[]): Classes => ({
  names: all.flatMap(({ names }) => names),
  sheets: all.flatMap(({ sheets }) => sheets),
})

/** The props that choose a composition's styles, and what they give. */
export interface Chooser<Result> {
  readonly variants: readonly string[]
  readonly choose: (props: Props) => Result
}

let choices = 0
const withCss = /* @__PURE__ */ createCache<unknown>()

/** `finish` makes of some classes what the caller needs. Its result is kept for equal props. */
export function createChooser<Result>(
  { composers }: Composition,
  dialect: Dialect,
  finish: (classes: Classes) => Result,
): Chooser<Result> {
  const configs = composers.map(({ config }) => config)
  const defaults: Props = Object.assign({}, ...configs.map((config) => config.defaultVariants))
  const variants = Object.keys(Object.assign({}, defaults, ...configs.map((each) => each.variants)))
  const step = createCache<{ key: number; classes: Classes; result: Result }>()

  function build(props: Props): Classes {
    const steps = Object.fromEntries(
      variants.map((name) => [name, stepsOf(props[name], defaults[name], dialect)]),
    )
    return joined(composers.flatMap((composer) => classesOf(composer, steps)))
  }

  function choose(props: Props): Result {
    let place = step(selectors.version)
    for (const name of variants) {
      const value = props[name]
      place = step(isObject(value) ? JSON.stringify(value) : value, place)
    }
    if (!place.value) {
      const classes = build(props)
      place.value = { key: ++choices, classes, result: finish(classes) }
    }
    const { key, classes, result } = place.value
    const { css } = props
    if (!isObject(css)) return result
    const kept = withCss(key + JSON.stringify(css, withFunctions))
    if (!kept.value) {
      const own = classFor(composers[0]!.compiled().id, 'inline', writeOut(css, dialect))
      kept.value = finish(joined([classes, ...own]))
    }
    return kept.value as Result
  }

  return { variants, choose }
}

/** Keyframes are functions, which JSON would leave out. */
const withFunctions = (_: string, value: unknown): unknown =>
  typeof value === 'function' ? `${value as unknown as string}` : value
