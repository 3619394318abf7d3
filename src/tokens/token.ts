import { tokenName, type ShadeKey, type TokenName } from './entries.js'
import { valuesIn } from './modes.js'
import { suggest } from './nearest.js'
import { followAliases, isWellFormed, varOf } from './references.js'
import type { ColorName, ColorPath, ColorToken, Shade } from './types/register.js'
import type { Values } from './scales.js'
import type { Theme, ThemeSource } from './theme.js'

type PathToken<Path> = Path extends `${infer Name}.${infer Key}`
  ? `$${TokenName<Name, Key>}`
  : `$${Path & string}`

type NameWithDefault = ColorPath extends infer Path
  ? Path extends `${infer Name}.default`
    ? Name
    : never
  : never

/** Spells a colour token: `token('blue', 500)` and `token('blue.500')` give `'$blue-500'`. */
export function token<const Path extends ColorPath | NameWithDefault>(
  path: Path,
): NoInfer<PathToken<Path>>
export function token<const Name extends ColorName, const S extends Shade<Name>>(
  name: Name,
  shade: S,
): NoInfer<`$${TokenName<Name, S>}`>
export function token(path: string, shade?: string | number): string {
  const [name = '', inPath] = path.split('.')
  return `$${tokenName(name, shade ?? inPath)}`
}

/** A colour token as CSS: `cssVar('$blue-500')` gives `'var(--color-blue-500)'`. */
export function cssVar<const Token extends ColorToken>(
  color: Token,
): NoInfer<Token extends `$${infer Name}` ? `var(--color-${Name})` : never>
export function cssVar(color: string): string {
  const id = `colors.${color.slice(1)}`
  if (color[0] === '$' && isWellFormed(id)) return varOf(id)
  throw new TypeError(`cssVar: ${JSON.stringify(color)} is not a token such as '$blue-500'.`)
}

/** Whether a value from outside is one of the theme's colour tokens. */
export function isColorToken<T extends Theme>(theme: T, text: unknown): text is ColorToken<T> {
  return typeof text === 'string' && text[0] === '$' && Object.hasOwn(theme.colors, text.slice(1))
}

function nameOf(caller: string, theme: Theme, color: string): string {
  if (isColorToken(theme, color as unknown)) return color.slice(1)
  const tokens = Object.keys(theme.colors).map((name) => `$${name}`)
  throw new RangeError(`${caller}: unknown token ${color}.${suggest(`${color}`, tokens)}`)
}

type Parsed<Palette, Token> = {
  [N in keyof Palette]: Token extends `$${N & (string | number)}${infer Rest}`
    ? (
        Rest extends '' ? 'default' : Rest extends `-${infer S}` ? ShadeKey<S> : never
      ) extends infer S
      ? S extends keyof Palette[N]
        ? { name: N; shade: S }
        : never
      : never
    : never
}[keyof Palette]

/** A token's place in the palette: `'$blue-500'` gives `{ name: 'blue', shade: 500 }`. */
export function parseToken<T extends Theme, const Token extends ColorToken<T>>(
  theme: T,
  color: Token,
): Parsed<T['palette'], Token>
export function parseToken(theme: Theme, color: string): unknown {
  // Both the name and the shade may hold dashes, so each dash is tried in turn.
  const parts = nameOf('parseToken', theme, color).split('-')
  const places = parts.map((_, index) => ({
    name: parts.slice(0, index + 1).join('-'),
    shade: index + 1 < parts.length ? parts.slice(index + 1).join('-') : 'default',
  }))
  const { name, shade } = places.find(
    (place) =>
      `$${tokenName(place.name, place.shade)}` === color &&
      Object.hasOwn(theme.palette, place.name) &&
      Object.hasOwn(theme.palette[place.name]!, place.shade),
  )!
  return { name, shade: /^(0|[1-9]\d{0,14})$/.test(shade) ? Number(shade) : shade }
}

const resolved = /* @__PURE__ */ new WeakMap<ThemeSource, Map<string, Values>>()

/** Every value in a mode, with aliases followed. */
export function resolveMode(source: ThemeSource, mode: string): Values {
  const modes = resolved.get(source) ?? new Map<string, Values>()
  resolved.set(source, modes)
  if (!modes.has(mode)) modes.set(mode, followAliases(valuesIn(source, mode)))
  return modes.get(mode)!
}

/** A token's value in a mode, with aliases followed. With no dark mode, `'dark'` is light. */
export function resolveColor<T extends Theme>(
  theme: T,
  color: NoInfer<ColorToken<T>>,
  mode: NoInfer<keyof T['modes'] & string> | 'light' = 'light',
): string {
  const name = nameOf('resolveColor', theme, color)
  if (mode !== 'dark' && !Object.hasOwn(theme.modes, mode)) {
    const hint = suggest(`${mode}`, Object.keys(theme.modes))
    throw new RangeError(`resolveColor: unknown mode ${mode}.${hint}`)
  }
  return resolveMode(theme.source, mode)[`colors.${name}`]!
}
