import { themeCss, type Theme } from '../../tokens/index.js'
import { PREFIXES, SCALES, type ScaleName } from '../../tokens/scales.js'
import { MARK } from '../own-format.js'

const HEADER = `/* ${MARK}. Exporting again replaces this file. */`

/** A theme as a style sheet for a page with no React. */
export const exportCss = (theme: Theme): string => `${HEADER}\n${themeCss(theme)}\n`

/** Tailwind's namespace for each scale. */
const NAMESPACES: Partial<Record<ScaleName, string>> = {
  colors: 'color',
  space: 'spacing',
  radii: 'radius',
  fonts: 'font',
  fontSizes: 'text',
  fontWeights: 'font-weight',
  lineHeights: 'leading',
  shadows: 'shadow',
  durations: 'transition-duration',
  letterSpacings: 'tracking',
  easings: 'ease',
  zIndices: 'z-index',
}

/** A theme as a Tailwind 4 sheet, whose utilities follow huetype's modes and scopes. */
export function exportTailwind(theme: Theme): string {
  const sheet = themeCss(theme)
  const variables = SCALES.filter((scale) => NAMESPACES[scale]).flatMap((scale) =>
    Object.keys(theme[scale] ?? {}).map(
      (name) => `--${NAMESPACES[scale]}-${name}: var(--${PREFIXES[scale]}-${name});`,
    ),
  )
  // Tailwind looks for `max-w-md` in the spacing scale before it looks among containers.
  const widths = Object.keys(theme.space)
    .filter((name) => /^(?:[23]?xs|sm|md|lg|[2-7]?xl)$/.test(name))
    .map((name) => `--max-width-${name}: var(--container-${name});`)
  // `inline` makes a utility read the variable on its own element, where a scope may have changed
  // it. `reference` stops Tailwind from declaring it, as `--color-x: var(--color-x)`. The values
  // lie in `theme`, a layer below ThemeProvider's own, so this copy never overrules the live one.
  return `${HEADER}
@layer theme, base, components, utilities;

@theme inline reference {
  ${[...variables, ...widths].join('\n  ')}
}

@layer theme {
  ${sheet}
}
`
}
