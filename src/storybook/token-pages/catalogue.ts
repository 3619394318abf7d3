// A theme's tokens in one mode, sorted into pages and sections.
import { tokenName } from '../../tokens/entries.js'
import type { Theme } from '../../tokens/index.js'
import { valuesIn } from '../../tokens/modes.js'
import { referencesOf } from '../../tokens/references.js'
import { splitId, variableOf, type Values } from '../../tokens/scales.js'
import { partsOf } from '../../tokens/text-styles.js'
import { resolveMode } from '../../tokens/token.js'

export interface Entry {
  /** As it is written in a style. */
  readonly token: string
  /** A colour's shade. */
  readonly shade?: string
  /** A media query has none, and a text style has one for each part. */
  readonly variable?: string
  /** What it is written as, then what that is written as, short of the value. */
  readonly chain: readonly string[]
  readonly value: string
  /** A text style's parts. */
  readonly parts?: Readonly<Record<string, string>>
}

export interface Section {
  readonly page: Page
  readonly title: string
  readonly scale: string
  readonly entries: readonly Entry[]
  /** Whether it is a run of plain shades of one colour. */
  readonly isRamp?: boolean
}

export const PAGES = {
  colors: 'Colours',
  type: 'Type',
  space: 'Space',
  shape: 'Shape',
  effects: 'Effects',
  motion: 'Motion',
  other: 'Other',
} as const

export type Page = keyof typeof PAGES

const SCALES: readonly (readonly [scale: string, Page, title: string])[] = [
  ['fonts', 'type', 'Fonts'],
  ['fontSizes', 'type', 'Font sizes'],
  ['fontWeights', 'type', 'Font weights'],
  ['lineHeights', 'type', 'Line heights'],
  ['letterSpacings', 'type', 'Letter spacings'],
  ['space', 'space', 'Space'],
  ['sizes', 'space', 'Sizes'],
  ['radii', 'shape', 'Radii'],
  ['borderWidths', 'shape', 'Border widths'],
  ['shadows', 'effects', 'Shadows'],
  ['gradients', 'effects', 'Gradients'],
  ['opacities', 'effects', 'Opacities'],
  ['durations', 'motion', 'Durations'],
  ['easings', 'motion', 'Easings'],
  ['zIndices', 'other', 'Z-indices'],
]

/** A chain may be thousands long, and is cut short here. */
const LONGEST_CHAIN = 8
const SHORTEST_RAMP = 5

function chainOf(id: string, written: Values): string[] {
  const chain: string[] = []
  for (let at = id; ;) {
    const value = written[at] ?? ''
    const [next] = referencesOf(at, value)
    if (!next) return chain
    if (chain.length === LONGEST_CHAIN) return [...chain, '…']
    // A theme keeps the colours in a shadow or a gradient with the name of their scale.
    chain.push(value.replaceAll('$colors$', '$'))
    if (!/^\$[\w$-]+$/.test(value)) return chain
    at = next
  }
}

function colorSections(theme: Theme, entryOf: (id: string) => Entry): Section[] {
  const common = { page: 'colors', scale: 'colors' } as const
  const groups = Object.entries(theme.palette).map(([title, shades]) => {
    const names = Object.keys(shades).sort((a, b) => +(b === 'default') - +(a === 'default'))
    const entries = names.map((shade) => ({
      ...entryOf(`colors.${tokenName(title, shade)}`),
      shade,
    }))
    const isRamp = entries.every(
      ({ shade, chain }) => /^(?:[a-z]?\d+|default)$/i.test(shade) && !chain[0],
    )
    return { ...common, title, entries, isRamp }
  })
  const isSmall = ({ entries }: Section): boolean => entries.length < SHORTEST_RAMP
  const loose = groups.filter(isSmall).flatMap(({ entries }) => entries)
  return [
    { ...common, title: 'Roles and single colours', entries: loose },
    ...groups.filter((group) => !isSmall(group)),
  ]
}

export function catalogueOf(theme: Theme, mode: string): Section[] {
  const written = valuesIn(theme.source, mode)
  const resolved = resolveMode(theme.source, mode)
  const own = Object.keys(theme.scales ?? {})

  function entryOf(id: string): Entry {
    const [scale, name] = splitId(id)
    const needsScale = scale === 'gradients' || own.includes(scale)
    const token = needsScale ? `$${scale}$${name}` : `$${name}`
    return { token, variable: variableOf(id), chain: chainOf(id, written), value: resolved[id]! }
  }

  const textStyles = Object.keys(theme.textStyles ?? {}).map((name) => {
    const parts = partsOf(resolved, name)
    return { token: `$${name}`, chain: [], value: Object.values(parts).join(' / '), parts }
  })
  const media = Object.entries(theme.media ?? {}).map(([name, value]) => {
    return { token: `@${name}`, chain: [], value }
  })
  const ids = Object.keys(written)
  const scales = [...SCALES, ...own.map((scale) => [scale, 'other', scale] as const)]
  return [
    ...colorSections(theme, entryOf),
    { page: 'type', title: 'Text styles', scale: 'textStyles', entries: textStyles },
    ...scales.map(([scale, page, title]) => {
      const entries = ids.filter((id) => id.startsWith(`${scale}.`)).map(entryOf)
      return { page, title, scale, entries }
    }),
    { page: 'other', title: 'Media', scale: 'media', entries: media },
  ]
}

const withEntries = (
  sections: readonly Section[],
  pick: (section: Section) => readonly Entry[],
): Section[] =>
  sections
    .map((section) => ({ ...section, entries: pick(section) }))
    .filter(({ entries }) => entries.length > 0)

/** The entries that hold every word of `query` in their name, variable, aliases or value. */
export function search(sections: readonly Section[], query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/)
  return withEntries(sections, ({ scale, entries }) =>
    entries.filter(({ token, variable, chain, value }) => {
      const text = [scale, token, variable, ...chain, value].join(' ').toLowerCase()
      return words.every((word) => text.includes(word))
    }),
  )
}

export const countOf = (sections: readonly Section[]): number =>
  sections.reduce((sum, { entries }) => sum + entries.length, 0)

export function firstOf(sections: readonly Section[], count: number): Section[] {
  let left = count
  return withEntries(sections, ({ entries }) => {
    const taken = entries.slice(0, left)
    left -= taken.length
    return taken
  })
}
