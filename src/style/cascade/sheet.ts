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
    { rank: { tier: 'reach', depth: rank.depth } as const, rules: rules.filter(reaches) },
  ]
  return {
    groups: groups.filter((group) => group.rules.length > 0),
    base,
    keyframes: keyframesFor(rules),
  }
}

/** The style resources that deliver a sheet. An empty one needs none. */
export function resourcesOf(href: string, sheet: Sheet): Resource[] {
  if (process.env.NODE_ENV !== 'production' && isSimulated()) return flatResources(href, sheet)
  return sheet.groups.length > 0 ? [createResource(href, printLayered(sheet))] : []
}
