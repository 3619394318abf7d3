import type { Theme } from '../../tokens/index.js'
import { bareQuery } from '../../tokens/lay-over.js'
import type { OwnSettings } from '../own-format.js'

/** What an import needs to know of a theme, and no format has words for. */
export function settingsOf(theme: Theme): OwnSettings {
  const scales = Object.keys(theme.scales ?? {})
  const modes = Object.entries(theme.source.modes)
    .filter(([, mode]) => mode.extends ?? mode.media)
    .map(([name, mode]) => [name, { extends: mode.extends, media: mode.media }])
  return {
    ...(scales.length > 0 && { scales }),
    ...(modes.length > 0 && { modes: Object.fromEntries(modes) }),
  }
}

/** A theme's media queries by name, without their `@media`. */
export const queriesOf = (theme: Theme): [name: string, query: string][] =>
  Object.entries(theme.media ?? {}).map(([name, query]) => [name, bareQuery(query)])
