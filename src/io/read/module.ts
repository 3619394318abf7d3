import { isScale } from '../../tokens/scales.js'
import { LIMITS, tooMany } from '../limits.js'
import { dig, fields, isData, textOf, type Condition, type Data, type Token } from '../model.js'
import type { Report } from '../report.js'
import { modeWords, onlyScheme, schemeIn } from '../words.js'
import { plainData } from './plain-data.js'
import type { Document } from './syntax.js'
import { fromMui, fromTailwind, isMui, isTailwind, stitchesConfig } from './theme-shapes.js'
import { withParts } from './token-node.js'

// What a JavaScript module exports: a theme of some library, a palette, or a token tree.

type Scale = NonNullable<Token['scale']>

/** Other libraries' keys for huetype's scales. */
const SCALE_KEYS = new Map(
  Object.entries({
    colors: 'color palette',
    space: 'spacing',
    radii: 'borderRadius radius',
    borderWidths: 'borderWidth',
    fonts: 'fontFamily fontFamilies',
    fontSizes: 'fontSize',
    fontWeights: 'fontWeight',
    lineHeights: 'lineHeight',
    letterSpacings: 'letterSpacing',
    shadows: 'boxShadow',
    opacities: 'opacity',
    durations: 'transitionDuration',
    easings: 'transitionTimingFunction',
    zIndices: 'zIndex',
    media: 'media screens breakpoints',
  }).flatMap(([scale, keys]) => keys.split(' ').map((key) => [key, scale as Scale])),
)

const scaleOfKey = (key: string): Scale | undefined => (isScale(key) ? key : SCALE_KEYS.get(key))

/** What a theme of Stitches has beside its scales. */
const STITCHES_OWN = /^(?:className|selector|toString)$/

/** Stitches' `$name` and `$scale$name`, as references. */
const withReferences = (text: string, group: string): string =>
  text.replace(/\$(?:(\w+)\$)?([\w-]+)/g, (_, from = group, name) => `{${from}.${name}}`)

/** Tailwind's `{ min, max }` and `{ raw }` as a query. */
function screenQuery(node: Data): string | undefined {
  const bounds = ['min', 'max'].flatMap((side) =>
    textOf(node[side]) ? `(${side}-width: ${textOf(node[side])})` : [],
  )
  return textOf(node.raw) ?? (bounds.join(' and ') || undefined)
}

/** The tokens of an object whose keys are scales. */
function tokensOf(file: string, theme: Data, report: Report): Token[] {
  const tokens: Token[] = []
  const leaveOut = (key: string): void => report.skipped(file, key, 'that no scale takes')

  function add(path: string[], given: unknown, more: Partial<Token> = {}): void {
    const [group = '', ...names] = path
    // MUI keeps opacities in its palette.
    const isStray = given === '' || (typeof given === 'number' && scaleOfKey(group) === 'colors')
    const scale = isStray ? undefined : scaleOfKey(group)
    const value = typeof given === 'string' ? withReferences(given, group) : given
    const lead = scaleOfKey(group) && names.join() !== 'DEFAULT' ? 1 : undefined
    // Stitches has already turned an alias into its variable.
    const also = [`--${path.join('-')}`]
    tokens.push(
      ...withParts(
        { key: path.join('.'), path, file, value, scale, lead, also, ...more },
        leaveOut,
      ),
    )
    if (tokens.length > LIMITS.tokens) throw tooMany(file)
  }

  function walk(path: string[], node: unknown): void {
    const scale = scaleOfKey(path[0]!)
    const isEntry = path.length === 2
    if (path[0] === 'textStyles' && isEntry) return add(path, node, { type: 'typography', lead: 1 })
    if (Array.isArray(node) && isEntry) {
      const [first, second] = node as unknown[]
      if (scale === 'fonts') return add(path, Array.isArray(first) ? first : node.filter(textOf))
      if (scale === 'shadows') return add(path, node)
      if (scale === 'fontSizes') {
        const style = { ...(isData(second) ? second : { lineHeight: second }), fontSize: first }
        return add(path, style, { type: 'typography', scale: undefined })
      }
    }
    if (typeof node !== 'object' || node === null) return add(path, node)
    if (isData(node) && 'token' in node && 'scale' in node) {
      const prefix = textOf(node.prefix) ? `--${textOf(node.prefix)}-` : '--'
      return add(path, node.value, { also: [`${prefix}${path.join('-')}`] })
    }
    const query = scale === 'media' && isEntry && isData(node) ? screenQuery(node) : undefined
    if (query) return add(path, query)
    for (const [key, child] of Object.entries(node)) walk([...path, key], child)
  }

  for (const [group, node] of fields(plainData(file, withoutGaps(theme)))) {
    // Keyframes and the like are CSS, in which a colour is no token.
    if (/^(?:keyframes|typography|components|container|styles)$/.test(group)) leaveOut(group)
    else if (!STITCHES_OWN.test(group)) walk([group], node)
  }
  return tokens
}

/** Without the scales, and the entries of a scale, that are not set. */
const withoutGaps = (data: Data, depth = 2): Data =>
  Object.fromEntries(
    fields(data)
      .filter(([, value]) => value !== undefined)
      .map(([key, it]) => [key, depth > 1 && isData(it) ? withoutGaps(it, depth - 1) : it]),
  )

/** Whether an object has scales of bare values, and is neither a token tree nor only a palette. */
function hasScales(value: unknown): value is Data {
  const holdsTokens = (node: unknown, depth: number): boolean =>
    depth > 0 &&
    isData(node) &&
    !('token' in node) &&
    ('$value' in node ||
      'value' in node ||
      fields(node).some(([, it]) => holdsTokens(it, depth - 1)))
  const scales = fields(value).filter(([key, it]) => scaleOfKey(key) && typeof it === 'object')
  return scales.length > 0 && !scales.some(([, node]) => holdsTokens(node, 6))
}

/** The scales of a library's theme, in light and perhaps in dark. */
function schemesOf(value: unknown): { light: Data; dark?: Data } | undefined {
  const stitches = stitchesConfig(value)
  if (stitches) return { light: stitches }
  if (isTailwind(value)) return { light: fromTailwind(value) }
  if (isMui(value)) return fromMui(value)
  const inner = dig(value, 'theme')
  if (hasScales(value)) return { light: value }
  return fields(value).length === 1 && hasScales(inner) ? { light: inner } : undefined
}

/** The exports that are whole themes, by name. A Stitches `config` is the source of its `theme`. */
function themesAmong(exports: unknown): [string, unknown][] {
  const isTheme = ([name, value]: [string, unknown]): boolean =>
    !scaleOfKey(name) && schemesOf(value) !== undefined
  const themes = fields(exports).filter(isTheme)
  const hasConfig = themes.some(([name, value]) => name === 'config' && stitchesConfig(value))
  return themes.filter(([name]) => !hasConfig || name !== 'theme')
}

/** When an exported theme applies, if it is not the module's first: `darkTheme` in the dark. */
function conditionOf([name, theme]: [string, unknown]): Condition {
  if (onlyScheme(name)) return { scheme: onlyScheme(name) }
  const isDark = schemeIn(name) === 'dark' || dig(theme, 'palette', 'mode') === 'dark'
  return { name: modeWords(name).join('-') || name, scheme: isDark ? 'dark' : undefined }
}

/** Reads a module's exports, or one object, as the files that would hold the same. */
export function readModule(file: string, exports: unknown, report: Report): Document[] {
  function documentsOf(value: unknown, when?: Condition): Document[] {
    const { light, dark } = schemesOf(value) ?? {}
    if (!light) return [{ file, data: plainData(file, value) }]
    const own = { file, tokens: tokensOf(file, light, report), when }
    if (!dark) return [own]
    return [own, { file, tokens: tokensOf(file, dark, report), when: { ...when, scheme: 'dark' } }]
  }

  const isOneTheme = isTailwind(exports) || isMui(exports) || stitchesConfig(exports)
  const themes = isOneTheme && !dig(exports, 'config') ? [] : themesAmong(exports)
  if (themes.length === 0) return documentsOf(exports)
  // A module's exports come in the order of the alphabet, which says nothing.
  const rank = (theme: [string, unknown]): number =>
    conditionOf(theme).scheme === 'dark'
      ? 2
      : +!/^(?:config|(?:light|default|base)?theme|light|default)$/i.test(theme[0])
  const [base, ...others] = themes.sort((a, b) => rank(a) - rank(b))
  // Stitches' `sheet` is the CSS that it has made.
  const names = new Set(['sheet', ...themes.map(([name]) => name)])
  const rest = fields(exports).filter(
    ([name, value]) => !names.has(name) && typeof value === 'object' && !schemesOf(value),
  )
  return [
    ...(rest.length > 0 ? documentsOf(Object.fromEntries(rest)) : []),
    ...documentsOf(base![1]),
    ...others.flatMap((theme) => documentsOf(theme[1], conditionOf(theme))),
  ]
}
