import { themeCss, type Theme } from '../../tokens/index.js'
import { splitId, variableOf, type ScaleName } from '../../tokens/scales.js'
import { partId } from '../../tokens/text-styles.js'
import { EXTENSION, MARK, SEAL, sealed } from '../own-format.js'
import { isOwnScale } from '../place.js'
import { queriesOf, settingsOf } from './settings.js'

/** A sheet of some rules, under the comments by which huetype knows it. */
function sheetOf(theme: Theme, rules: readonly string[]): string {
  const settings = JSON.stringify(settingsOf(theme)).replaceAll('/', '\\/')
  const note = settings === '{}' ? '' : `/* ${EXTENSION} ${settings} */\n`
  return sealed(`/* ${MARK}. ${SEAL}. */\n${note}${rules.join('\n\n')}\n`)
}

/** A theme as a style sheet for a page with no React. Its `media` are `@custom-media` rules. */
export function exportCss(theme: Theme): string {
  const sheet = themeCss(theme)
  const queries = queriesOf(theme).map(([name, query]) => `@custom-media --${name} ${query};`)
  return sheetOf(theme, [sheet, ...queries])
}

/** Tailwind's namespaces for each scale. */
const NAMESPACES: Record<ScaleName, readonly string[]> = {
  colors: ['color'],
  space: ['spacing'],
  sizes: ['size', 'width', 'min-width', 'max-width', 'height', 'min-height', 'max-height'],
  radii: ['radius'],
  borderWidths: ['border-width'],
  fonts: ['font'],
  fontSizes: ['text'],
  fontWeights: ['font-weight'],
  lineHeights: ['leading'],
  letterSpacings: ['tracking'],
  shadows: ['shadow'],
  gradients: ['background-image'],
  opacities: ['opacity'],
  durations: ['transition-duration'],
  easings: ['ease'],
  zIndices: ['z-index'],
}

function namespacesOf(scale: string): readonly string[] {
  if (!isOwnScale(scale)) return NAMESPACES[scale as ScaleName] ?? []
  // Tailwind writes these two into queries, where a variable has no value.
  return /^(?:breakpoint|container)$/.test(scale) ? [] : [scale]
}

/** Tailwind refuses a whole sheet for one variant or utility with another kind of name. */
const isTailwindName = ([name]: readonly [string, unknown]): boolean =>
  /^[a-z\d][\w-]*(?<![_-])$/.test(name)

function textStyleUtility([name, parts]: [string, object]): string {
  const declarations = Object.keys(parts).map((part) => {
    const property = part.replace(/[A-Z]/, '-$&').toLowerCase()
    return `  ${property}: var(${variableOf(partId(name, part))});\n`
  })
  return `@utility text-style-${name} {\n${declarations.join('')}}`
}

/** A theme as a Tailwind 4 sheet, whose utilities follow huetype's modes and scopes. */
export function exportTailwind(theme: Theme): string {
  const sheet = themeCss(theme)
  const variables = Object.keys(theme.source.values).flatMap((id) => {
    const [scale, name] = splitId(id)
    return namespacesOf(scale).map((space) => `--${space}-${name}: var(${variableOf(id)});`)
  })
  // Tailwind looks for `max-w-md` in the spacing scale before it looks among containers.
  const widths = Object.keys(theme.space)
    .filter((name) => /^(?:[23]?xs|sm|md|lg|[2-7]?xl)$/.test(name) && !theme.sizes?.[name])
    .map((name) => `--max-width-${name}: var(--container-${name});`)
  const styles = Object.entries(theme.textStyles ?? {}).filter(
    ([name, parts]) => isTailwindName([`text-${name}`, parts]) && Object.keys(parts).length > 0,
  )
  // `inline` makes a utility read the variable on its own element, where a scope may have changed
  // it. `reference` stops Tailwind from declaring it, as `--color-x: var(--color-x)`. The values
  // lie in `theme`, a layer below ThemeProvider's own, so this copy never overrules the live one.
  return sheetOf(theme, [
    '@layer theme, base, components, utilities;',
    `@theme inline reference {\n  ${[...variables, ...widths].join('\n  ')}\n}`,
    ...queriesOf(theme)
      .filter(isTailwindName)
      .map(([name, query]) => `@custom-variant ${name} {\n  @media ${query} {\n    @slot;\n  }\n}`),
    ...styles.map(textStyleUtility),
    `@layer theme {\n  ${sheet}\n}`,
  ])
}
