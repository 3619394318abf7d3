import { staysInPlace } from './css-text.js'
import { fieldsOf } from './entries.js'
import { bareQuery } from './lay-over.js'
import { modesOf, valuesIn } from './modes.js'
import { followAliases, referencesOf } from './references.js'
import { PREFIXES } from './scales.js'
import { settingsOf, valueOf } from './settings.js'
import type { ThemeProblem } from './theme-error.js'
import type { ThemeConfig, ThemeSource } from './theme.js'

export const isName = (name: string): boolean => /^[\w-]+$/.test(name) && name !== '__proto__'

export const isValue = (text: string): boolean =>
  !/^\s*$|<|!\s*important/i.test(text) && staysInPlace(text)

export const isQuery = (given: unknown): boolean =>
  typeof given === 'string' && !/^$|[@$]|<[/!?]/.test(bareQuery(given)) && staysInPlace(given)

export const CONFIG_KEYS = ['scales', 'media', 'modes']
export const MODE_KEYS = ['scales', 'media', 'scheme', 'extends']

/**
 * The part of validate.ts that a production build keeps, since a config may be a user's: it finds
 * where a name, value or query could leave its place, or a token leads nowhere, and not why.
 */
export function findHazards(config: ThemeConfig | undefined, source: ThemeSource): ThemeProblem[] {
  const faulty = new Set<string>()
  const isKnown = (id: string): boolean => id in source.values

  function check(path: string, isSound: boolean): void {
    if (!isSound) faulty.add(path)
  }

  function checkScales(at: string, given: unknown, otherKeys: string[]): void {
    for (const [key] of fieldsOf(given)) check(at + key, key in PREFIXES || otherKeys.includes(key))
    for (const setting of settingsOf(given)) {
      const { path, id } = setting
      const value = valueOf(setting, source.values)
      const used = [id, ...referencesOf(id, value)]
      check(at + path.join('.'), path.every(isName) && isValue(value) && used.every(isKnown))
    }
  }

  checkScales('', config, CONFIG_KEYS)
  for (const [name, query] of fieldsOf(config?.media)) check(`media.${name}`, isQuery(query))
  for (const [name, mode] of fieldsOf(config?.modes)) {
    check(`modes.${name}`, isName(name) && isQuery(source.modes[name]!.media ?? 'all'))
    checkScales(`modes.${name}.`, mode, MODE_KEYS)
  }
  for (const mode of modesOf(source)) {
    followAliases(valuesIn(source, mode), ([id]) => check(id!, false))
  }
  return [...faulty].map((path) => ({ path, message: 'Invalid. A development build says why.' }))
}
