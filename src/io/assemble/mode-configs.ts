import { baseTheme } from '../../tokens/base.js'
import type { ThemeConfig } from '../../tokens/index.js'
import type { ModeOptions } from '../own-format.js'
import type { ModePlan } from '../resolve/modes.js'
import { toConfig, type Layer, type Value } from './layers.js'

/** A mode with all its values. The first is the base. */
export interface FullMode extends Omit<ModePlan, 'sets'> {
  readonly layer: Layer
}

/** The roles that must both have a dark value, or huetype takes a mode to be light. */
const PAGE_ROLES = new Set(['colors.background', 'colors.text'])

/** The modes that `mode` says it extends, without any that is missing or leads back to it. */
function basesOf(
  mode: string,
  modes: readonly FullMode[],
  options: ReadonlyMap<string, ModeOptions>,
): FullMode[] {
  const leadsBack = (start: string): boolean => {
    const reached = new Set([start])
    for (const name of reached)
      for (const next of options.get(name)?.extends ?? []) reached.add(next)
    return reached.has(mode)
  }
  const names = mode === 'dark' ? [] : (options.get(mode)?.extends ?? [])
  return names.flatMap((name) => (!leadsBack(name) && modes.find((it) => it.name === name)) || [])
}

/** Writes the base, and what each mode changes, as a config. */
export function configOf(
  modes: readonly FullMode[],
  options: ReadonlyMap<string, ModeOptions>,
): ThemeConfig {
  const light = modes[0]!.layer
  // A mode can only change a token that the base has, so the base takes those that it lacks.
  const base: Layer = new Map(light)
  for (const { layer } of modes.slice(1)) {
    for (const [id, value] of layer) if (!base.has(id)) base.set(id, value)
  }
  // For a role that only other modes set, the base keeps huetype's own value.
  const isLate = (id: string): boolean =>
    !light.has(id) && Object.hasOwn(baseTheme.source.values, id)

  const dark = modes.find(({ name }) => name === 'dark')
  const seen = new Set(['light{}', ...(dark ? ['dark{}'] : [])])
  const configs = modes.slice(1).flatMap(({ name, scheme, combined, layer }) => {
    const bases = basesOf(name, modes, options)
    const isOverDark = scheme === 'dark' && name !== 'dark'
    const hasDarkBase = bases.some((each) => each.scheme === 'dark')
    const under = isOverDark && dark && !hasDarkBase ? [dark, ...bases] : bases
    const changes: Value[] = []
    for (const [id, usual] of base) {
      const inBase = isLate(id) ? undefined : usual
      const inherited = under.map((each) => each.layer.get(id) ?? inBase)
      if (under.length === 0) inherited.push(inBase)
      const value = layer.get(id) ?? inherited[0]
      if (!value || value.place.scale === 'media') continue
      const isStuck =
        scheme === 'dark' && under.length === 0 && PAGE_ROLES.has(id) && value.css === usual.css
      if (isStuck || inherited.some((each) => each?.text !== value.text)) changes.push(value)
    }
    const config = toConfig(changes, false)
    if (combined && name !== 'dark') {
      const id = scheme + JSON.stringify(config)
      if (seen.has(id)) return []
      seen.add(id)
    }
    const { media } = options.get(name) ?? {}
    const settings = {
      ...(isOverDark && { scheme }),
      ...(bases.length > 0 && { extends: bases.map((each) => each.name) }),
      ...(media && { media }),
    }
    return [[name, { ...settings, ...config }]]
  })

  const values = [...base].flatMap(([id, value]) => (isLate(id) ? [] : value))
  return {
    ...toConfig(values, true),
    ...(configs.length > 0 && { modes: Object.fromEntries(configs) }),
  }
}
