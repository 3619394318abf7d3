import { hash } from '../hash.js'
import { toRules } from './rules.js'
import type { Rule, Styles } from './tree.js'

const animations = /* @__PURE__ */ new Map<string, Styles>()

/** Keeps the steps of an animation, and gives the name by which a style can ask for them. */
export function defineKeyframes(steps: Styles): string {
  const name = `hk-${hash(JSON.stringify(steps))}`
  animations.set(name, steps)
  return name
}

/** The rules of the animations that some rules name. */
export function keyframesFor(rules: readonly Rule[]): Rule[] {
  const names = rules.flatMap(({ declarations }) =>
    declarations.flatMap(({ value }) => value.match(/hk-\w+/g) ?? []),
  )
  return [...new Set(names)].flatMap((name) =>
    toRules(animations.get(name) ?? {}, { conditions: [`@keyframes ${name}`], selectors: [] }),
  )
}
