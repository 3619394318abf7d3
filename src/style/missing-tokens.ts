// Types check a token against the registered theme, which need not be the one that is mounted.
// Only development builds reach this module.
import * as React from 'react'
import { isObject } from '../tokens/entries.js'
import { suggest } from '../tokens/nearest.js'
import { replaceTokens } from '../tokens/references.js'
import { splitId } from '../tokens/scales.js'
import { partId } from '../tokens/text-styles.js'
import type { ThemeSource } from '../tokens/theme.js'
import { propertyOf } from './compile/declarations.js'
import { FALLS_BACK_TO_SPACE } from './compile/tokens.js'
import type { Styles } from './compile/tree.js'
import { scaleOf } from './property-scale.js'
import { baseOf, optionsOf, type Choice, type Config } from './recipe/config.js'
import { conditionalStyles, valuesIn } from './recipe/responsive.js'
import type { Styling } from './styling.js'

// Server Components have no context, and so get no warning.
const { createContext, useContext } = React as Partial<typeof React>

/** The provider's theme and those of the scopes around a point of the tree. */
export const MountedThemes = /* @__PURE__ */ createContext?.<readonly ThemeSource[]>([])

/** The ids of the tokens in a style object. */
function tokensIn(styles: Styles): string[] {
  return Object.entries(styles).flatMap(([key, given]) =>
    [given].flat().flatMap((value) => {
      if (isObject(value)) return tokensIn(value)
      if (typeof value !== 'string') return []
      const ids: string[] = []
      const scale =
        key === 'tone' ? 'colors' : key === 'textStyle' ? 'textStyles' : scaleOf(propertyOf(key))
      replaceTokens(value, scale, (id) => (ids.push(id), ''))
      return ids.filter((id) => !id.startsWith('tone.'))
    }),
  )
}

const tokensByStyling = /* @__PURE__ */ new WeakMap<Styling, readonly string[]>()

/** Keeps the tokens that `styling` uses: those of some style objects, for a choice of variants. */
export function noteStyles(
  styling: Styling,
  configs: readonly Config[],
  choice: Choice = {},
  tone?: string,
): void {
  const applied = configs.flatMap((config) => [
    baseOf(config),
    ...conditionalStyles(optionsOf(config, valuesIn(choice)), choice),
  ])
  tokensByStyling.set(styling, [...applied, { tone }].flatMap(tokensIn))
}

/** A text style is held as its parts, and a size may be a space. */
function isKnown(id: string, known: ReadonlySet<string>): boolean {
  const [scale, name] = splitId(id)
  if (scale === 'textStyles') return known.has(partId(name, 'fontSize'))
  return known.has(id) || (FALLS_BACK_TO_SPACE.test(scale) && known.has(`space.${name}`))
}

const spell = (id: string): string => `$${splitId(id)[1]}`

/** The ids that some mounted themes have, and what has been checked against them. */
interface Checks {
  readonly known: ReadonlySet<string>
  readonly done: WeakSet<Styling>
}

const checksByThemes = /* @__PURE__ */ new WeakMap<readonly ThemeSource[], Checks>()
const reported = /* @__PURE__ */ new WeakMap<ThemeSource, Set<string>>()

function report(id: string, known: ReadonlySet<string>, theme: ThemeSource): void {
  const ids = reported.get(theme) ?? new Set()
  if (ids.has(id)) return
  reported.set(theme, ids.add(id))
  const [scale] = splitId(id)
  const scales = FALLS_BACK_TO_SPACE.test(scale) ? [scale, 'space'] : [scale]
  const others = [...known].filter((each) => scales.includes(splitId(each)[0])).map(spell)
  console.warn(
    `huetype: the mounted theme has no token ${spell(id)} in ${scale}.${suggest(spell(id), others)}`,
  )
}

/** Warns, once, of each token that an element uses and the themes around it lack. */
export function useTokenWarnings(...stylings: Styling[]): void {
  // oxlint-disable-next-line react/rules-of-hooks -- the condition is fixed for a build of React
  const themes = MountedThemes && useContext!(MountedThemes)
  if (!themes?.[0]) return
  const checks = checksByThemes.get(themes) ?? {
    known: new Set(themes.flatMap(({ values }) => Object.keys(values))),
    done: new WeakSet(),
  }
  checksByThemes.set(themes, checks)
  for (const styling of stylings) {
    if (checks.done.has(styling)) continue
    checks.done.add(styling)
    for (const id of tokensByStyling.get(styling) ?? []) {
      if (!isKnown(id, checks.known)) report(id, checks.known, themes[0])
    }
  }
}
