import { ROLES } from '../io/assemble/role-names.js'
import type { Changes } from '../io/changes.js'
import type { ImportResult } from '../io/import-tokens.js'
import { count } from '../io/limits.js'
import { listOf } from '../io/report.js'
import { baseScales } from '../tokens/base.js'
import { entriesOf } from '../tokens/entries.js'
import { checkContrast, defineTheme, type Theme, type ThemeConfig } from '../tokens/index.js'
import { referencesOf } from '../tokens/references.js'
import { splitId } from '../tokens/scales.js'
import { NAMED_SHADES } from '../tokens/tone.js'
import { say } from './terminal.js'

// What `huetype import` tells its user, besides the warnings.

export const ADVICE =
  'To keep changes, make them in a file of your own, with extendTheme(theme, { … }).'

const ROLE_TOKENS = ROLES.flatMap((role) => [role, ...NAMED_SHADES.map((it) => `${role}-${it}`)])

/** Prints which colour plays each role, and which roles nothing fits. */
export function sayRoles(roles: Readonly<Record<string, string>>): void {
  const rows = ROLE_TOKENS.filter((name) => name in roles).map(
    (name) => `  ${`$${name}`.padEnd(17)}${roles[name]!.replaceAll('\n', ' ')}`,
  )
  if (rows.length > 0) say(`Roles:\n${rows.join('\n')}`)
  const unfilled = ROLES.filter((role) => !(role in roles))
  if (unfilled.length === 0) return
  say(
    `Nothing fits $${unfilled.join(', $')}: huetype's own colours stay. To choose, pass --role ${unfilled[0]}=<path>.`,
  )
}

export function sayWritten(out: string, theme: ThemeConfig, withAdvice: boolean): void {
  const tables = [theme.textStyles, theme.media, ...Object.values(theme.scales ?? {})]
  const size = entriesOf(theme).length + tables.flatMap((table) => Object.keys(table ?? {})).length
  const modes = theme.modes ? ` in the modes light, ${Object.keys(theme.modes).join(', ')}` : ''
  say(`Wrote ${out}: ${count(size, 'token')}${modes}.`)
  if (withAdvice) say(ADVICE)
}

/** Code that uses a removed token stops compiling, so many more of those are named. */
const MOST_NAMED = { added: 30, changed: 30, removed: 500 }

export function sayChanges(changes: Changes): void {
  for (const kind of ['added', 'changed', 'removed'] as const) {
    const ids = changes[kind]
    if (ids.length > 0)
      say(`${count(ids.length, 'token')} ${kind}: ${listOf(ids, MOST_NAMED[kind])}.`)
  }
}

/** A config cut down to the colours that components use, so that a large one is quick to check. */
function rolesOnly(config: ThemeConfig): ThemeConfig {
  const modes = Object.entries(config.modes ?? {})
  const layers = [config, ...modes.map(([, mode]) => mode)].map(
    ({ colors }) => new Map(entriesOf({ colors }).map(({ id, value }) => [id, String(value)])),
  )
  const used = new Set(ROLE_TOKENS.map((name) => `colors.${name}`))
  for (const id of used) {
    for (const layer of layers) for (const to of referencesOf(id, layer.get(id) ?? '')) used.add(to)
  }
  const [colors, ...changes] = layers.map((layer) => {
    const ids = [...used].filter((id) => layer.has(id))
    // What comes from another scale, such as a gradient, has no one contrast.
    const valueOf = (id: string): string =>
      /\$(?!colors\$)[\w-]+\$/.test(layer.get(id)!) ? 'currentColor' : layer.get(id)!
    return Object.fromEntries(ids.map((id) => [splitId(id)[1], valueOf(id)]))
  })
  const cut = modes.map(([name, { scheme, extends: bases }], index) => [
    name,
    { scheme, extends: bases, colors: changes[index] },
  ])
  return { colors, modes: Object.fromEntries(cut) }
}

/** Says where imported values take over what huetype's components rely on, and it would show. */
export function sayTakeovers({ theme: config, roles }: Required<ImportResult>): void {
  const steps = Object.keys(config.space ?? {}).filter(
    (name) => Object.hasOwn(baseScales.space, name) && name !== '0',
  )
  if (steps.length > 0) {
    say(`Components are spaced by $${steps.join(', $')}, which now have your values.`)
  }
  if (!config.modes && (roles.background ?? roles.text)) {
    say('Your page has no dark colours, so the theme has no dark mode.')
  }
  if (Object.keys(roles).length === 0) return
  // The config is only known at run time, where `defineTheme` checks it.
  const problems = checkContrast((defineTheme as (config: ThemeConfig) => Theme)(rolesOnly(config)))
  if (problems.length === 0) return
  const tokens = listOf([...new Set(problems.map(({ token }) => token))], 8)
  say(
    `Your ${tokens} put ${count(problems.length, 'pair')} below WCAG AA. huetype check suggests colours.`,
  )
}
