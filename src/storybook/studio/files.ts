// All that the studio takes from `io`. Its parsers are large, so this is only imported on demand.
import { exportCss, exportDtcg, importTokens } from '../../io/index.js'
import { literal } from '../../io/write/module.js'
import type { Built } from './draft.js'

export { importTokens }

export interface ThemeFile {
  readonly label: string
  readonly name: string
  readonly text: string
  readonly warnings?: readonly string[]
}

function moduleOf({ stock, config }: Built['recipe']): string {
  const [names, call] = stock
    ? ['defaultTheme, extendTheme', 'extendTheme(defaultTheme, ']
    : ['defineTheme', 'defineTheme(']
  return `import { ${names} } from 'huetype'

export const theme = ${call}${literal(config)})

declare module 'huetype' {
  interface Register {
    theme: typeof theme
  }
}
`
}

export function filesOf({ recipe, theme }: Built): ThemeFile[] {
  const { files, warnings } = exportDtcg(theme)
  const [name, text] = Object.entries(files)[0]!
  return [
    { label: 'theme.ts', name: 'theme.ts', text: moduleOf(recipe) },
    { label: 'CSS', name: 'theme.css', text: exportCss(theme) },
    { label: 'DTCG', name, text, warnings },
  ]
}
