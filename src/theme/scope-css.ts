import { schemeOf, systemQueries } from '../tokens/modes.js'
import { themeSheet } from '../tokens/sheet.js'
import { FONT, marked, PAINT } from '../tokens/theme-css.js'
import type { ThemeSource } from '../tokens/theme.js'
import { NAMED_SHADES } from '../tokens/tone.js'
import { splitId, variableOf } from '../tokens/scales.js'
import { earlyRootIn } from './early-mode.js'

interface Scope {
  readonly className: string
  readonly source: ThemeSource
  readonly outer: readonly ThemeSource[]
  /** The tokens that it declares. */
  readonly ids: readonly string[]
  /** The mode that it sets itself. */
  readonly ownMode: string | undefined
  /** The mode that it or an outer scope sets; with none, it follows the document. */
  readonly mode: string | undefined
}

/** A token of these scales is looked for before the `space` of that name. */
const BEFORE_SPACE = ['sizes', 'borderWidths', 'letterSpacings']

/** The rules of one `ThemeScope`. */
export function scopeCss({ className, source, outer, ids, ownMode, mode }: Scope): string {
  const host = `.${className}`
  const parent = outer.at(-1)
  const select = (each: string): string => {
    const inside = `${host} :is(${marked(each)})`
    if (!mode) return `${inside},:is(${earlyRootIn(each)}) ${host}`
    return each === mode ? `${inside},${host}` : inside
  }
  const setsScheme =
    !parent ||
    ownMode !== undefined ||
    systemQueries(parent).join() !== systemQueries(source).join() ||
    Object.keys({ ...parent.modes, ...source.modes }).some(
      (each) => schemeOf(parent, each) !== schemeOf(source, each),
    )
  const declared = new Set(ids)
  // The outer theme's named shades would otherwise overrule the colours of a new theme.
  const overrules = (id: string): boolean =>
    NAMED_SHADES.some(
      (shade) => id.endsWith(`-${shade}`) && declared.has(id.slice(0, -shade.length - 1)),
    )
  const strays = Object.keys(parent?.values ?? {}).filter(
    (id) => !(id in source.values) && (overrules(id) || BEFORE_SPACE.includes(splitId(id)[0])),
  )
  const body =
    (ownMode || declared.has('colors.background')
      ? `${PAINT}--ht-ink:initial;`
      : declared.has('colors.text')
        ? 'color:var(--color-text);'
        : '') +
    (declared.has('fonts.sans') ? FONT : '') +
    strays.map((id) => `${variableOf(id)}:initial;`).join('')
  const extra = body && `:where(${host}){${body}}`
  return themeSheet({ source, outer, ids, host, select, extra, inheritsScheme: !setsScheme })
}
