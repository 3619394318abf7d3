import { dig, fields, isData, type Data } from '../model.js'

// The themes of other libraries, each brought to one shape: scales by their usual keys.

const merged = (under: unknown, over: unknown): unknown =>
  isData(under) && isData(over)
    ? Object.fromEntries(
        Object.keys({ ...under, ...over }).map((key) => [
          key,
          Object.hasOwn(over, key) ? merged(dig(under, key), over[key]) : under[key],
        ]),
      )
    : over

export const isTailwind = (value: unknown): boolean =>
  isData(dig(value, 'theme')) &&
  [['content'], ['plugins'], ['presets'], ['purge'], ['darkMode'], ['theme', 'extend']].some(
    (path) => dig(value, ...path) !== undefined,
  )

/** A config's presets, the lowest first, and then itself. */
function withPresets(config: unknown, depth = 0): unknown[] {
  const presets = dig(config, 'presets')
  const under = Array.isArray(presets) && depth < 8 ? presets : []
  return [...under.flatMap((preset) => withPresets(preset, depth + 1)), config]
}

/** What a Tailwind 3 config itself sets. A scale may be a function of the others. */
export function fromTailwind(config: unknown): Data {
  const themes = withPresets(config).map((each) => dig(each, 'theme'))
  const done = new Map<string, unknown>()
  const theme = (path: string, fallback: unknown = {}): unknown => {
    const [key = '', ...rest] = path.split('.')
    return dig(scaleOf(key), ...rest) ?? fallback
  }
  const tools = { theme, colors: {}, breakpoints: () => ({}), negative: () => ({}) }
  const call = (value: unknown): unknown => {
    try {
      return typeof value === 'function' ? value(Object.assign(theme, tools)) : value
    } catch {
      // It needs Tailwind's own defaults. As it stands, it is named among what was left out.
      return value
    }
  }
  function scaleOf(key: string): unknown {
    if (done.has(key)) return done.get(key)
    done.set(key, undefined)
    const base = themes.map((each) => dig(each, key)).findLast(Boolean)
    const layers = [base, ...themes.map((each) => dig(each, 'extend', key))].filter(Boolean)
    done.set(key, layers.map(call).reduce(merged, undefined))
    return done.get(key)
  }
  const keys = themes.flatMap((each) => [...fields(each), ...fields(dig(each, 'extend'))])
  const named = keys.map(([key]) => key).filter((key) => key !== 'extend')
  return Object.fromEntries(named.map((key) => [key, scaleOf(key)]))
}

/** The result of `createStitches`, or the config that it takes. */
export function stitchesConfig(value: unknown): Data | undefined {
  const config = typeof dig(value, 'createTheme') === 'function' ? dig(value, 'config') : value
  const isConfig = isData(config) && ['media', 'utils', 'themeMap'].some((key) => key in config)
  return isConfig && isData(config.theme) ? { ...config.theme, media: config.media } : undefined
}

export const isMui = (value: unknown): boolean =>
  [['palette'], ['colorSchemes', 'light', 'palette'], ['colorSchemes', 'dark', 'palette']].some(
    (path) => fields(dig(value, ...path)).some(([, color]) => dig(color, 'main') !== undefined),
  )

const MUI_SETTINGS = /^(?:mode|type|contrastThreshold|tonalOffset)$|Channel$/

const muiColors = (palette: unknown): Data =>
  Object.fromEntries(
    fields(palette)
      .filter(([key, value]) => !MUI_SETTINGS.test(key) && typeof value !== 'function')
      .map(([key, value]) => [key, isData(value) ? muiColors(value) : value]),
  )

/** A theme of MUI, or the options for one: its scales, and its dark scheme's if it has one. */
export function fromMui(theme: unknown): { light: Data; dark?: Data } {
  const at = (...path: string[]): unknown => dig(theme, ...path)
  const type = fields(at('typography'))
  const named = (prefix: string): Data =>
    Object.fromEntries(type.filter(([key]) => key.startsWith(prefix)))
  const spacing = at('spacing')
  const step: unknown = typeof spacing === 'function' ? spacing(1) : spacing
  const dark = at('colorSchemes', 'dark', 'palette')
  const light = {
    colors: muiColors(at('colorSchemes', 'light', 'palette') ?? at('palette')),
    space: Array.isArray(step) ? step : { unit: step },
    radii: { default: at('shape', 'borderRadius') },
    fonts: { sans: at('typography', 'fontFamily') },
    fontWeights: Object.fromEntries(
      fields(named('fontWeight')).map(([key, value]) => [key.slice(10).toLowerCase(), value]),
    ),
    textStyles: Object.fromEntries(type.filter(([key, it]) => isData(it) && key !== 'inherit')),
    shadows: at('shadows'),
    zIndices: at('zIndex'),
    durations: at('transitions', 'duration'),
    easings: at('transitions', 'easing'),
    breakpoints: at('breakpoints', 'values'),
    // Styles for MUI's own components: named among what was left out.
    components: fields(at('components')).length > 0 ? '' : undefined,
  }
  return { light, ...(isData(dark) && { dark: { colors: muiColors(dark) } }) }
}
