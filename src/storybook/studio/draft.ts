// The studio's state, and the theme that it stands for.
import { parseColor } from '../../tokens/color.js'
import { tokenName } from '../../tokens/entries.js'
import { isValue } from '../../tokens/guard.js'
import { scale, type Theme, type ThemeConfig } from '../../tokens/index.js'
import { suggest } from '../../tokens/nearest.js'
import type { Values } from '../../tokens/scales.js'
import { themeFrom, type Recipe } from '../_page/recipe.js'
import { recipeOf } from './recipe-of.js'

/** Colours by mode and name. */
type Colors = Readonly<Record<string, Values>>

/** Where the studio started and what was changed since. It is saved, and is the content of a link. */
export interface Draft {
  /** The name of a theme, or of the file that gave `imported`. */
  readonly start: string
  readonly imported?: ThemeConfig | undefined
  /** Colours that each become a scale, on which roles are set. */
  readonly brand?: string | undefined
  readonly gray?: string | undefined
  readonly colors?: Colors | undefined
  /** `$md`, in pixels. */
  readonly radius?: number | undefined
  /** The percentage by which `space` is scaled. */
  readonly density?: number | undefined
  readonly font?: string | undefined
}

/** A draft that is known to be sound, with what it gives. */
export interface Built {
  readonly draft: Draft
  readonly recipe: Recipe
  readonly theme: Theme
}

export type Seed = 'brand' | 'gray'

const SEEDED: Record<Seed, Colors> = {
  brand: { light: { primary: '$brand' }, dark: { primary: '$brand-400' } },
  gray: {
    light: {
      neutral: '$gray-800',
      background: '#ffffff',
      surface: '$gray-50',
      text: '$gray-950',
      muted: '$gray-700',
      border: '$gray-200',
    },
    dark: {
      neutral: '$gray-200',
      background: 'color-mix(in srgb, $gray-950 60%, black)',
      surface: '$gray-950',
      text: '$gray-50',
      muted: '$gray-400',
      border: '$gray-900',
    },
  },
}

export const RANGES = { radius: { min: 0, max: 24 }, density: { min: 75, max: 125 } }

export const withColor = (draft: Draft, mode: string, name: string, value: string): Draft => ({
  ...draft,
  colors: { ...draft.colors, [mode]: { ...draft.colors?.[mode], [name]: value } },
})

/** A new seed takes back the roles that it sets. */
export function withSeed(draft: Draft, seed: Seed, color: string): Draft {
  const colors = Object.entries(draft.colors ?? {}).map(([mode, edits]) => {
    const kept = Object.entries(edits).filter(([name]) => !SEEDED[seed][mode]?.[name])
    return [mode, Object.fromEntries(kept)]
  })
  return { ...draft, [seed]: color, colors: Object.fromEntries(colors) }
}

const quoted = (text: unknown): string => `“${String(text).slice(0, 60)}”`

function checkColor(value: string, names: readonly string[]): void {
  if (/^\$[\w-]*$/.test(value) && names.length > 0) {
    if (names.includes(value)) return
    throw new Error(`This theme has no ${quoted(value)}.${suggest(value, [...names])}`)
  }
  // A token may stand wherever a colour may, as in `color-mix()`.
  const plain = String(value).replace(/\$[\w-]+/g, (token) =>
    names.includes(token) ? 'red' : token,
  )
  if (!parseColor(plain))
    throw new Error(`${quoted(value)} is not a colour. Write one such as #518ae3.`)
}

function checkSettings(draft: Draft): void {
  for (const [name, { min, max }] of Object.entries(RANGES)) {
    const value = draft[name as keyof typeof RANGES] ?? min
    if (typeof value !== 'number' || !(value >= min && value <= max)) {
      throw new Error(`The ${name} must be a number from ${min} to ${max}.`)
    }
  }
  const { font = 'serif' } = draft
  if (typeof font !== 'string' || !isValue(font) || /[$\\]|\/\*|(?<!var)\(/i.test(font)) {
    throw new Error(`${quoted(font)} is not a list of fonts. Write one such as Inter, sans-serif.`)
  }
}

function scaled(length: string, factor: number): string {
  // An alias follows the token that it names.
  if (length.includes('$') || factor === 1) return length
  const [, number, unit] = /^(-?[\d.]+)([a-z%]*)$/i.exec(length) ?? []
  return number ? `${+(Number(number) * factor).toFixed(4)}${unit}` : `calc(${length} * ${factor})`
}

function settingValues({ radius, density = 100, font }: Draft, start: Theme): Values {
  const values: Record<string, string> = font ? { 'fonts.sans': font } : {}
  if (radius !== undefined) {
    for (const [name, share] of Object.entries({ sm: 0.5, md: 1, lg: 1.5 })) {
      values[`radii.${name}`] = `${(radius * share) / 16}rem`
    }
  }
  for (const name of Object.keys(start.space)) {
    values[`space.${name}`] = scaled(start.source.values[`space.${name}`]!, density / 100)
  }
  return values
}

function startOf({ start, imported }: Draft, themes: Readonly<Record<string, Theme>>): Theme {
  if (imported) return themeFrom({ stock: false, config: imported })
  if (Object.hasOwn(themes, start)) return themes[start]!
  throw new Error(`It starts from the theme ${quoted(start)}, which is not here.`)
}

/** @throws {Error} saying what is wrong. A draft may come from a link, so nothing in it is trusted. */
export function build(draft: Draft, themes: Readonly<Record<string, Theme>>): Built {
  if (typeof draft?.start !== 'string') throw new Error('It holds no theme.')
  checkSettings(draft)
  const start = startOf(draft, themes)
  const palette = { ...start.palette }
  const values = { ...start.source.values, ...settingValues(draft, start) }
  const modes = structuredClone(start.source.modes)

  function setColors(colors: Colors, check?: (name: string, value: string) => void): void {
    for (const [mode, edits] of Object.entries(colors)) {
      const target = mode === 'light' ? values : Object.hasOwn(modes, mode) && modes[mode]!.values
      if (!target) throw new Error(`This theme has no mode ${quoted(mode)}.`)
      for (const [name, value] of Object.entries(edits)) {
        check?.(name, value)
        Object.assign(target, { [`colors.${name}`]: value })
      }
    }
  }

  for (const seed of ['brand', 'gray'] as const) {
    const color = draft[seed]
    if (color === undefined) continue
    checkColor(color, [])
    const shades = { ...scale(color) }
    palette[seed] = { ...palette[seed], ...shades }
    for (const [shade, value] of Object.entries(shades)) {
      const id = `colors.${tokenName(seed, shade)}`
      values[id] = value
      // The roles below count on a scale that is the same in every mode.
      for (const mode of Object.values(modes)) Reflect.deleteProperty(mode.values, id)
    }
    setColors(SEEDED[seed])
  }
  const names = Object.keys(values).flatMap((id) =>
    id.startsWith('colors.') ? `$${id.slice(7)}` : [],
  )
  setColors(draft.colors ?? {}, (name, value) => {
    if (!(`colors.${name}` in values)) throw new Error(`This theme has no ${quoted(`$${name}`)}.`)
    checkColor(value, names)
  })

  const recipe = recipeOf({ ...start, palette, source: { values, modes } })
  return { draft, recipe, theme: themeFrom(recipe) }
}
