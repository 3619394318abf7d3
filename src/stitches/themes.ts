import { refuse } from '../style/compile/escape.js'
import { staysInPlace } from '../tokens/css-text.js'
import { fieldsOf, tokenName } from '../tokens/entries.js'
import { isBlock, type Dialect } from './dialect.js'
import { guardedValue, type Real, type RealGroup, type RealTheme } from './real.js'
import { variableOf, withVariables, type Scales } from './variables.js'

export const mapScales = (
  scales: unknown,
  map: (scale: string, token: string, value: unknown) => [string, unknown][],
): Scales =>
  Object.fromEntries(
    fieldsOf(scales).map(([scale, tokens]) => [
      scale,
      Object.fromEntries(fieldsOf(tokens).flatMap(([token, value]) => map(scale, token, value))),
    ]),
  )

/** Scales with a nested palette spread out: `blue: { 500 }` gives `blue-500`. */
export const flattened = (scales: unknown): Scales =>
  mapScales(scales, (_, token, value) =>
    isBlock(value)
      ? Object.entries(value).map(([shade, color]) => [tokenName(token, shade), color])
      : [[token, value]],
  )

/** Flat scales with their aliases as variables, and safe to print. */
export const writtenOut = (scales: Scales, dialect: Pick<Dialect, 'prefix' | 'theme'>): Scales =>
  mapScales(scales, (scale, token, value) => {
    const key = `${scale}.${token}`
    if (!staysInPlace(key) || key.includes('<')) return refuse(key, value)
    const among = scale === 'shadows' ? [scale, 'colors'] : [scale]
    const safe = guardedValue(key, withVariables(`${value as string}`, among, dialect))
    return safe === undefined ? [] : [[token, safe]]
  })

/** Each variable of some scales, with its value. */
export const variablesOf = (scales: Scales, prefix: string): [string, string][] =>
  Object.entries(scales).flatMap(([scale, tokens]) =>
    Object.entries(tokens).map(([token, value]): [string, string] => [
      variableOf(`${scale}$${token}`, prefix),
      value as string,
    ]),
  )

/**
 * `scales`, with each alias of `base` that leads to one of their tokens. CSS follows an alias where
 * it is declared, so it must be declared again wherever its target changes.
 */
function withAliases(scales: Scales, base: Scales, prefix: string): Scales {
  const changed = new Set(variablesOf(scales, prefix).map(([variable]) => variable))
  const aliases = mapScales(base, (scale, token, value) => {
    const isSet = changed.has(variableOf(`${scale}$${token}`, prefix))
    const targets = (value as string).match(/(?<=var\()--[\w-]+/g) ?? []
    return !isSet && targets.some((target) => changed.has(target)) ? [[token, value]] : []
  })
  const added = Object.entries(aliases).filter(([, tokens]) => Object.keys(tokens).length > 0)
  if (added.length === 0) return scales
  const joined = added.map(([scale, tokens]) => [scale, { ...scales[scale], ...tokens }])
  return withAliases({ ...scales, ...Object.fromEntries(joined) }, base, prefix)
}

/** Empties the rule of a theme. It stays in its place, since Stitches counts a group's rules. */
function withdraw({ cache, group }: RealGroup, name: string): void {
  if (!cache.delete(name)) return
  Array.from(group.cssRules).forEach((rule, index) => {
    if (rule.cssText.split('{')[0]!.trim() !== `.${name}`) return
    if ('style' in rule) (rule as CSSStyleRule).style.cssText = ''
    // On a server the rules are a plain list.
    else (group.cssRules as { cssText: string }[])[index] = { cssText: '' }
  })
}

/** Makes `createTheme`. `base` is the instance's own theme, written out. */
export function themeCreator(
  real: Real,
  dialect: Dialect,
  base: Scales,
): (nameOrScales: unknown, scales?: unknown) => RealTheme {
  const inForce = new Map<string, string>()
  return (nameOrScales, given) => {
    const name = typeof nameOrScales === 'string' ? nameOrScales : ''
    if (!staysInPlace(name) || name.includes('<')) {
      throw new TypeError(`createTheme: ${JSON.stringify(name)} is not a class name.`)
    }
    const own = writtenOut(flattened(given ?? nameOrScales), dialect)
    const scales = withAliases(own, base, dialect.prefix)
    const theme = real.createTheme(name || scales, scales)
    if (!name) return theme

    // Stitches applies the first values that a name is given, and ignores all later ones.
    const values = JSON.stringify(scales)
    const apply = (): string => {
      if ((inForce.get(name) ?? values) !== values) withdraw(real.sheet.rules.themed!, name)
      inForce.set(name, values)
      return theme.className
    }
    return Object.defineProperties({} as RealTheme, {
      ...Object.getOwnPropertyDescriptors(theme),
      className: { get: apply, enumerable: true },
      toString: { value: apply, enumerable: true },
    })
  }
}
