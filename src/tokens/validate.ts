import { fieldsOf, isObject } from './entries.js'
import { CONFIG_KEYS, isName, isQuery, isValue, MODE_KEYS } from './guard.js'
import { namesIn } from './lay-over.js'
import { modesOf, valuesIn } from './modes.js'
import { suggest } from './nearest.js'
import { followAliases, isWellFormed, referencesOf } from './references.js'
import { PREFIXES, prefixOf, splitId } from './scales.js'
import { settingsOf, valueOf, type Setting } from './settings.js'
import { PART_NAMES, textStyleNames } from './text-styles.js'
import type { ThemeProblem } from './theme-error.js'
import type { ThemeConfig, ThemeSource } from './theme.js'

/** A suggestion reads every name, so only this many problems get one: time stays linear. */
const MOST_SUGGESTIONS = 99

const TEXT_SCALES = ['colors', 'fonts', 'easings', 'shadows', 'gradients']

/** `--tone-*` are the derived colours, and `--ht-*` are the components' own. */
const RESERVED_PREFIXES = ['tone', 'ht']

const spell = (id: string): string => `$${splitId(id)[1]}`

/** `{ __proto__: { … } }` leaves no key behind, only a prototype that itself has one. */
const isPlain = (value: unknown): boolean =>
  isObject(value) &&
  (Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value))

/** Everything that is wrong with a config, of any shape, given the values that it leads to. */
export function findProblems(config: ThemeConfig | undefined, source: ThemeSource): ThemeProblem[] {
  const problems: ThemeProblem[] = []
  const ids = Object.keys(source.values)
  const scales = [...new Set([...Object.keys(PREFIXES), ...ids.map((id) => splitId(id)[0])])]
  const styles = textStyleNames(source.values).map((name) => `$${name}`)

  function report(path: string, message: string): void {
    problems.push({ path, message })
  }

  function reportUnknown(path: string, what: string, name: string, names: () => string[]): void {
    const hint = problems.length < MOST_SUGGESTIONS ? suggest(name, names()) : ''
    report(path, `Unknown ${what} ${name}.${hint}`)
  }

  /** Checks an object and its keys, which are any legal names or else `keys`. Gives its fields. */
  function checkObject(path: string, value: unknown, keys?: string[]): [string, unknown][] {
    if (!isPlain(value)) report(path || 'config', 'Expected a plain object, with no __proto__.')
    return fieldsOf(value).filter(([key, field]) => {
      const at = path ? `${path}.${key}` : key
      if (keys && !keys.includes(key)) reportUnknown(at, 'key', key, () => keys)
      else if (!isName(key)) {
        report(at, 'Illegal name. Expected A-Za-z0-9_-, with no __proto__.')
      } else return !keys || field !== undefined
      return false
    })
  }

  function checkScaleName(path: string, name: string): void {
    const overlaps = (prefix: string): boolean =>
      `${name}-`.startsWith(`${prefix}-`) || prefix.startsWith(`${name}-`)
    const others = scales.filter((scale) => scale !== name).map(prefixOf)
    const taken = [...RESERVED_PREFIXES, ...others].find(overlaps)
    if (name in PREFIXES) report(path, 'Reserved name.')
    else if (taken) report(path, `Its variables would clash with --${taken}-*.`)
    else if (!isWellFormed(`${name}.x`)) report(path, 'Illegal name. Start it with a letter.')
  }

  function checkQuery(path: string, given: unknown): void {
    if (!isQuery(given)) {
      report(path, 'Expected a media query with no tokens, such as (min-width: 700px).')
    }
  }

  function checkValue(path: string, setting: Setting): void {
    const { id, scale, value } = setting
    const used = [id]
    if (typeof value !== 'string') {
      if (TEXT_SCALES.includes(scale)) report(path, 'Expected a string.')
      else if (!Number.isFinite(value)) report(path, 'Expected a string or a number.')
    } else if (!isValue(value)) {
      report(path, `Expected one CSS value, not "${value}".`)
    } else used.push(...referencesOf(id, valueOf(setting, source.values)))

    for (const to of used.filter((each) => !(each in source.values))) {
      const [home] = splitId(to)
      const siblings = (): string[] =>
        ids.filter((each) => each !== id && each.startsWith(`${home}.`)).map(spell)
      if (scales.includes(home)) reportUnknown(path, 'token', to.replace(`${home}.`, '$'), siblings)
      else reportUnknown(path, 'scale', home, () => scales)
    }
  }

  /** Checks the scales of the config itself or of one mode. */
  function checkScales(at: string, given: unknown, otherKeys: string[]): void {
    const keys = [...Object.keys(PREFIXES), ...otherKeys]
    for (const [key, scale] of checkObject(at.slice(0, -1), given, keys)) {
      if (key !== 'scales' && otherKeys.includes(key)) continue
      for (const [name, value] of checkObject(at + key, scale)) {
        const path = `${at}${key}.${name}`
        if (key === 'scales') checkScaleName(path, name)
        if (key === 'scales' || (key === 'colors' && isObject(value))) checkObject(path, value)
        if (key !== 'textStyles') continue
        if (!styles.includes(`$${name}`)) reportUnknown(path, 'token', `$${name}`, () => styles)
        if (typeof value !== 'string') checkObject(path, value, PART_NAMES)
        else if (!styles.includes(value)) reportUnknown(path, 'token', value, () => styles)
      }
    }

    const paths: Record<string, string> = {}
    const faulty = new Set(problems.map(({ path }) => path))
    for (const setting of settingsOf(given)) {
      const path = at + setting.path.join('.')
      const { id } = setting
      if (faulty.has(path) || faulty.has(at + setting.path.slice(0, 2).join('.'))) continue
      if (paths[id]) report(path, `${spell(id)} is already defined by ${paths[id]}.`)
      paths[id] = path
      checkValue(path, setting)
    }
  }

  function checkMode(name: string, given: unknown): void {
    const path = `modes.${name}`
    const { scheme, media, extends: bases } = isObject(given) ? given : {}
    const mode = source.modes[name]!
    const modes = ['light', ...Object.keys(source.modes)]
    if (name === 'light' || name === 'system') report(path, 'Reserved name.')
    if (scheme != null && (scheme !== mode.scheme || (scheme !== 'light' && scheme !== 'dark'))) {
      report(`${path}.scheme`, 'Expected dark, or light in a mode that is not built on dark.')
    }
    if (media !== undefined) checkQuery(`${path}.media`, media)
    for (const base of [bases ?? []].flat()) {
      if (!modes.includes(base as string)) {
        reportUnknown(`${path}.extends`, 'mode', namesIn(base)[0] ?? typeof base, () => modes)
      }
    }
    if (mode.bases?.includes(name) || (name === 'dark' && bases)) {
      report(`${path}.extends`, 'A mode cannot extend itself, and dark extends nothing.')
    }
    checkScales(`${path}.`, given, MODE_KEYS)
  }

  checkScales('', config, CONFIG_KEYS)
  const { media = {}, modes = {} } = config ?? {}
  for (const [name, query] of checkObject('media', media)) {
    // `@initial` is the first value of a responsive prop.
    if (name === 'initial') report('media.initial', 'Reserved name.')
    checkQuery(`media.${name}`, query)
  }
  for (const [name, mode] of checkObject('modes', modes)) checkMode(name, mode)

  const cycles = new Set<string>()
  for (const mode of modesOf(source)) {
    followAliases(valuesIn(source, mode), (chain) => {
      const cycle = chain.join()
      if (cycles.has(cycle)) return
      cycles.add(cycle)
      const [scale, name] = splitId(chain[0]!)
      const path = `${mode === 'light' ? '' : `modes.${mode}.`}${scale in PREFIXES ? '' : 'scales.'}`
      report(`${path}${scale}.${name}`, `Alias cycle: ${chain.map(spell).join(' → ')}.`)
    })
  }
  return problems
}
