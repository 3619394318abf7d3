import { createCache } from '../cache.js'
import { keyframesFor } from '../compile/keyframes.js'
import type { Rule } from '../compile/tree.js'
import { createResource, type Resource } from '../delivery/resource.js'
import { flatResources, isSimulated } from './flat.js'
import { printLayered, type Sheet } from './layered.js'
import type { Rank } from './rank.js'

/** Ranks some rules. Those that name another component go up, to beat it however it is wrapped. */
export function sheetOf(rules: readonly Rule[], rank: Rank, base: string): Sheet {
  const reaches = (rule: Rule): boolean => !!rule.namesComponent && rank.tier !== 'css'
  const groups = [
    { rank, rules: rules.filter((rule) => !reaches(rule)) },
    { rank: { ...rank, tier: 'reach' } as const, rules: rules.filter(reaches) },
  ]
  return { groups, base, keyframes: keyframesFor(rules) }
}

const byHref = /* @__PURE__ */ createCache<Resource[]>()

/** The style resources that deliver a sheet, which is compiled only once its text is needed. */
export function resourcesOf(href: string, compile: () => Sheet): Resource[] {
  return (byHref(href).value ??=
    process.env.NODE_ENV !== 'production' && isSimulated()
      ? flatResources(href, compile())
      : [createResource(href, () => printLayered(compile()))])
}
