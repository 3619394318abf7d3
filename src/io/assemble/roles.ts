import { baseTheme } from '../../tokens/base.js'
import { clip, contrast, luminance, parseColor, toOklch, type Rgba } from '../../tokens/color.js'
import type { Scheme } from '../../tokens/index.js'
import { valuesIn } from '../../tokens/modes.js'
import { BOUNDS, LABEL_FLIP } from '../../tokens/tone.js'
import { placeIn } from '../place.js'
import type { FullMode } from './mode-configs.js'
import { FILL_FORMS, FILL_NAMES, FILL_ROLES, Glossary } from './role-names.js'
import { LABEL_NAMES, PAGE_NAMES, ROLES } from './role-names.js'

// A name puts a colour forward for a role, and its value must then bear the name out.

export interface CastingOptions {
  /** The colour that the user has picked for each role. */
  readonly chosen: ReadonlyMap<string, string>
  /** The source is huetype's own export, which has all that it should. */
  readonly isExact: boolean
  readonly isDeprecated: (name: string) => boolean
}

/** Whether a colour suits a role in a mode. */
type Test = (color: Rgba, mode: FullMode) => boolean

/** Below this contrast with the page, a colour is a tint and no fill. */
const FAINTEST_FILL = 1.3

/** Below this OKLCH chroma, a colour is a grey. */
const GREYEST = 0.04

/** Below this contrast, a colour was not meant as text on the other. */
const FAINTEST_TEXT = 3

const READABLE = 4.5

const stockValue = (role: string, scheme: Scheme): string | undefined =>
  valuesIn(baseTheme.source, scheme)[`colors.${role}`]

function colorIn({ layer, scheme }: FullMode, name: string): Rgba | undefined {
  const color = parseColor(layer.get(`colors.${name}`)?.css ?? stockValue(name, scheme))
  return color && clip(color)
}

function ratio(front: Rgba | undefined, back: Rgba | undefined): number {
  if (!front || !back) return 1
  const mix = (key: 'r' | 'g' | 'b'): number =>
    front[key] * front.alpha + back[key] * (1 - front.alpha)
  return contrast(luminance({ r: mix('r'), g: mix('g'), b: mix('b'), alpha: 1 }), luminance(back))
}

const onPage = (color: Rgba, mode: FullMode): number => ratio(color, colorIn(mode, 'background'))
const isDark = (color: Rgba): boolean => luminance(color) < LABEL_FLIP
const isVivid = (color: Rgba): boolean => toOklch({ mode: 'rgb', ...color }).c > GREYEST

/** A page is one on which the text that components derive can be read. */
const isPage: Test = (color, { scheme }) =>
  color.alpha === 1 &&
  isDark(color) === (scheme === 'dark') &&
  contrast(luminance(color), BOUNDS.text[scheme === 'dark' ? 1 : 0]) >= READABLE

const isText: Test = (color, mode) => onPage(color, mode) >= READABLE
const isQuietText: Test = (color, mode) =>
  isText(color, mode) && ratio(color, colorIn(mode, 'surface')) >= READABLE
const isSurface: Test = (color, mode) =>
  isPage(color, mode) &&
  ratio(colorIn(mode, 'text'), color) >= READABLE &&
  contrast(luminance(color), BOUNDS.edge[mode.scheme === 'dark' ? 1 : 0]) >= FAINTEST_TEXT
const isFill: Test = (color, mode) => color.alpha > 0.9 && onPage(color, mode) >= FAINTEST_FILL

/** The roles of one import, as they are given out. It adds their aliases to the modes' layers. */
class Cast {
  /** The colour that plays each role, or named shade. */
  readonly roles = new Map<string, string>()

  constructor(readonly modes: readonly FullMode[]) {}

  has(name: string): boolean {
    return this.modes.some(({ layer }) => layer.has(`colors.${name}`))
  }

  suits(name: string, test: Test, mode: FullMode): boolean {
    const color = colorIn(mode, name)
    return color !== undefined && test(color, mode)
  }

  /** The first of `names` that passes in every mode, or else the first that does in the base. */
  pick(names: readonly string[], test: Test, everywhere = false): string | undefined {
    const fit = names.filter((name) => this.suits(name, test, this.modes[0]!))
    const best = fit.find((name) => this.modes.every((mode) => this.suits(name, test, mode)))
    return best ?? (everywhere ? undefined : fit[0])
  }

  /** Makes a role an alias. In a mode where that fails `test`, it has its `fallback`. */
  give(role: string, name: string | undefined, test?: Test, fallback?: string): void {
    if (name === undefined) return
    this.roles.set(role, name)
    if (name === role) return
    const place = placeIn('colors', ...(role.split('-') as [string, string?]))
    for (const mode of this.modes) {
      const source = !test || this.suits(name, test, mode) ? name : fallback
      const css = mode.layer.get(`colors.${source}`)?.css ?? stockValue(role, mode.scheme) ?? ''
      mode.layer.set(place.id, { place, text: source ? `$${source}` : css, css })
    }
  }

  /** Gives a role to the colour that has its name, or else to the one that `guess` finds. */
  fill(role: string, guess: () => string | undefined, test?: Test): void {
    if (!this.roles.has(role)) this.give(role, this.has(role) ? role : guess(), test)
  }
}

/** A mode with a dark page and light text has the dark scheme, whatever it is called. */
function withScheme(mode: FullMode, pages: readonly string[], texts: readonly string[]): FullMode {
  const [page, text] = [pages, texts].map(([name]) => (name ? colorIn(mode, name) : undefined))
  return page?.alpha === 1 && isDark(page) && !(text && isDark(text))
    ? { ...mode, scheme: 'dark' }
    : mode
}

function castPage(cast: Cast, glossary: Glossary): void {
  const guess = (role: keyof typeof PAGE_NAMES, test: Test, isSafe = true): void => {
    const names = glossary.find(PAGE_NAMES[role])
    cast.fill(role, () => (isSafe ? cast.pick(names, test) : undefined), test)
  }
  guess('background', isPage)
  guess('text', isText)
  // With neither, huetype's own dark page stays, and a colour made for a light one would not suit.
  const hasPage =
    cast.has('background') || cast.has('text') || cast.modes.some(({ name }) => name === 'dark')
  guess('surface', isSurface, hasPage)
  guess('muted', isQuietText, hasPage)
  guess('border', (color, mode) => color.alpha > 0 && onPage(color, mode) < READABLE, hasPage)

  // A `muted` that is a fill stays one, and components take their quiet text from its shade.
  const isFaint: Test = (color, mode) => onPage(color, mode) < FAINTEST_TEXT
  if (cast.has('muted-text') || !cast.modes.some((mode) => cast.suits('muted', isFaint, mode)))
    return
  if (!cast.has('muted')) return
  const names = hasPage ? glossary.find(PAGE_NAMES.muted) : []
  cast.give('muted-text', cast.pick(names, isText) ?? 'text', isText, 'text')
}

function castFill(cast: Cast, glossary: Glossary, role: string): void {
  const groups = FILL_NAMES[role]!
  const isGreyAllowed = (name: string): boolean =>
    role === 'neutral' ||
    (/^(?:primary|secondary)$/.test(role) &&
      !/^(?:bg|surface) (?:primary|secondary)$|^\w+ary (?:bg|surface)$/.test(
        glossary.phraseOf(name),
      ))
  const candidates = groups.flatMap((names) => [
    ...glossary.find(names.flatMap((name) => FILL_FORMS.map((form) => `${name} ${form}`))),
    // A scale named neutral is a range of greys, whose middle is no button.
    ...(role === 'neutral' ? [] : names.flatMap((name) => glossary.shadesOf(name))),
  ])
  const isFit = (name: string): boolean =>
    cast.suits(
      name,
      (color, mode) => isFill(color, mode) && (isGreyAllowed(name) || isVivid(color)),
      cast.modes[0]!,
    )
  cast.fill(role, () => candidates.find(isFit))
}

/** Gives a fill the label and the hover colour that its team has for it. */
function castShades(cast: Cast, glossary: Glossary, role: string, isChosen: boolean): void {
  const source = cast.roles.get(role)
  if (source === undefined) return
  const phrase = glossary.phraseOf(source)
  const bare = phrase.replace(/\b(?:bg|surface|bold|emphasis|strong|solid|\d+)\b/g, '').trim()
  // Beside a colour that the user has picked, `on-primary` was made for another.
  const subjects = [bare, isChosen ? '' : role].filter(Boolean)
  const labels = subjects.flatMap((it) => [`on ${it}`, `fg on ${it}`, `neutral fg on ${it}`])
  if (bare.includes('button')) labels.push(`${bare} fg`)
  const isLabel: Test = (color, mode) => ratio(color, colorIn(mode, role)) >= FAINTEST_TEXT
  // A label that is meant for every fill says less, so it has to be readable on this one.
  const isReadable: Test = (color, mode) => ratio(color, colorIn(mode, role)) >= READABLE
  cast.fill(
    `${role}-on`,
    () =>
      cast.pick(glossary.find(labels), isLabel, true) ??
      cast.pick(glossary.find(LABEL_NAMES), isReadable, true),
  )

  const isHover: Test = (color, mode) => {
    const [label, fill] = [colorIn(mode, `${role}-on`), colorIn(mode, role)]
    if (color.alpha < 0.5 || !fill) return false
    return label ? ratio(label, color) >= FAINTEST_TEXT : isDark(color) === isDark(fill)
  }
  const hovers = glossary.find([phrase, ...subjects].filter(Boolean).map((it) => `${it} hover`))
  cast.fill(`${role}-hover`, () => cast.pick(hovers, isHover, true))
}

/** Finds the colours that play huetype's roles, and adds each role to the modes as an alias. */
export function castRoles(
  given: readonly FullMode[],
  { chosen, isExact, isDeprecated }: CastingOptions,
): { modes: readonly FullMode[]; roles: ReadonlyMap<string, string> } {
  const base = given[0]!
  const names: string[] = []
  for (const { place } of isExact ? [] : base.layer.values()) {
    if (place.scale === 'colors' && !isDeprecated(place.flat)) names.push(place.flat)
  }
  const glossary = new Glossary(names)
  const [pages, texts] = (['background', 'text'] as const).map((role) => {
    const own = chosen.get(role) ?? (base.layer.has(`colors.${role}`) ? role : undefined)
    return own ? [own] : glossary.find(PAGE_NAMES[role])
  }) as [string[], string[]]
  const hasLightPage = withScheme(base, pages, texts) === base
  const modes = given.map((mode) =>
    hasLightPage && !isExact ? withScheme(mode, pages, texts) : mode,
  )

  const cast = new Cast(modes)
  for (const [role, name] of chosen) cast.give(role, name)
  if (isExact) for (const role of ROLES) cast.fill(role, () => undefined)
  else {
    castPage(cast, glossary)
    for (const role of FILL_ROLES) {
      castFill(cast, glossary, role)
      castShades(cast, glossary, role, chosen.has(role))
    }
  }
  return cast
}
