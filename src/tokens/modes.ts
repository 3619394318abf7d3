import { withDependents } from './references.js'
import type { Values } from './scales.js'
import type { Scheme, ThemeSource } from './theme.js'

export const DARK_QUERY = '(prefers-color-scheme:dark)'

/** What a mode and the modes that it extends set, with or without `dark` among them. */
function changesIn({ modes }: ThemeSource, mode: string, withDark: boolean): Values {
  const names = ['dark', ...(modes[mode]?.bases ?? []), mode]
  const layers = names.filter((name) => withDark || name !== 'dark')
  return Object.assign({}, ...layers.map((name) => modes[name]?.values))
}

/** A mode is dark only if it changes both `background` and `text`, so nothing is half dark. */
export function schemeOf(source: ThemeSource, mode: string): Scheme {
  if (source.modes[mode]?.scheme !== 'dark') return 'light'
  const values = changesIn(source, mode, true)
  const isChanged = (id: string): boolean =>
    id in values || withDependents(Object.keys(values), [source.values]).has(id)
  return isChanged('colors.background') && isChanged('colors.text') ? 'dark' : 'light'
}

/** The modes in force: `light`, `dark` if the theme has it, and the named ones. */
export const modesOf = (source: ThemeSource): string[] => [
  'light',
  ...Object.keys(source.modes).filter((mode) => mode !== 'dark' || schemeOf(source, mode) === mode),
]

/** What a page or a part of it may be marked with. */
export const choicesOf = (source: ThemeSource): string[] => [
  'system',
  'light',
  ...Object.keys(source.modes),
]

/** Every value in a mode, as written. A dark-scheme mode lies over `dark`. */
export const valuesIn = (source: ThemeSource, mode: string): Values => ({
  ...source.values,
  ...changesIn(source, mode, schemeOf(source, mode) === 'dark'),
})

/** The values of the base and of each mode, as separate layers. */
export const layersOf = (source: ThemeSource): Values[] =>
  [source, ...Object.values(source.modes)].map(({ values }) => values)

const queryOf = (source: ThemeSource, mode: string): string | undefined =>
  source.modes[mode]?.media ?? (mode === 'dark' ? DARK_QUERY : undefined)

/** The media queries that decide which mode `'system'` shows. */
export const systemQueries = (source: ThemeSource): string[] =>
  Object.keys(source.modes).flatMap((mode) => queryOf(source, mode) ?? [])

/** The mode that `'system'` shows: the last whose query matches. The sheet does the same in CSS. */
export function systemMode(source: ThemeSource, matches: (query: string) => boolean): string {
  const matching = modesOf(source).filter((mode) => {
    const query = queryOf(source, mode)
    return query && matches(query)
  })
  return matching.at(-1) ?? 'light'
}
