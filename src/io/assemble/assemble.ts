import type { ThemeConfig } from '../../tokens/index.js'
import type { Token } from '../model.js'
import type { ModeOptions } from '../own-format.js'
import { placeIn, type Place } from '../place.js'
import type { Generated } from '../read/generated.js'
import { show, type Report } from '../report.js'
import type { Outcome, ResolvedMode } from '../resolve/resolve.js'
import { FORMATS, type FormatName } from '../value/format.js'
import { chosenRoles, refusalFor } from './chosen-roles.js'
import { fitsIn } from './kept-names.js'
import type { Layer } from './layers.js'
import { configOf } from './mode-configs.js'
import { placeAll, type Placement } from './place-all.js'
import { castRoles } from './roles.js'

export interface AssemblyOptions {
  /** The source path that the user has picked for each role. */
  readonly roles: Readonly<Record<string, string>>
  readonly previous: Generated | undefined
  readonly modeOptions: ReadonlyMap<string, ModeOptions>
}

type Table = Record<string, string>

export interface Assembled {
  readonly theme: ThemeConfig
  readonly names: Table
  readonly roles: Table
  readonly origins: Table
  readonly descriptions: Table
  readonly deprecations: Table
}

const styleKeyOf = ({ key }: Token): string => key.slice(0, key.lastIndexOf('.'))

/** Each token that some mode can use, as it first comes; the rest are reported. */
function usable(modes: readonly ResolvedMode[], report: Report): Map<string, Outcome> {
  const first = new Map<string, Outcome>()
  for (const { outcomes } of modes) {
    for (const [key, outcome] of outcomes) {
      if (!outcome.css || first.has(key)) continue
      first.set(key, outcome)
      const { token } = outcome
      const style = token.part && {
        ...token,
        key: styleKeyOf(token),
        path: token.path.slice(0, -1),
      }
      if (style && !first.has(style.key)) {
        first.set(style.key, { token: { ...style, listedAs: undefined }, scale: 'textStyles' })
      }
    }
  }
  for (const { outcomes, name } of modes) {
    for (const [key, { token, fault, scale, type }] of outcomes) {
      const kept = first.get(key)
      if (token.optional || (kept && (kept.scale === scale || (!kept.css && !fault)))) continue
      if (fault ?? kept) {
        const [noun] = FORMATS[kept?.scale as FormatName] ?? ['CSS value']
        report.broken(
          token.file,
          key,
          fault ?? `${show(token.value)} is not a ${noun}`,
          kept && name,
        )
      } else report.skipped(token.file, key, `${type ? `of type ${type} ` : ''}that no scale takes`)
    }
  }
  return first
}

/** A token as a value of `from` refers to it. A part of a text style always names the scale. */
const spell = ({ scale, flat }: Place, from: string): string =>
  scale === from && scale !== 'textStyles' ? `$${flat}` : `$${scale}$${flat}`

function layerOf(
  outcomes: ReadonlyMap<string, Outcome>,
  { places, copies, echoes }: Placement,
): Layer {
  const layer: Layer = new Map()
  for (const [key, outcome] of outcomes) {
    const { token, scale, css, alias, written } = outcome
    const place = places.get(key)
    if (!place || !css || scale !== place.scale || echoes.has(key)) continue
    const set = (at: Place, text: string): void => void layer.set(at.id, { place: at, text, css })
    const target = alias === undefined ? undefined : places.get(alias)
    // A media query holds no tokens.
    const isLinked =
      target &&
      target !== place &&
      scale !== 'media' &&
      outcomes.get(alias!)?.scale === target.scale
    set(place, written ?? (isLinked ? spell(target, scale) : css))
    for (const copy of copies.get(key) ?? []) {
      const twin = isLinked ? copies.get(alias!)?.find((it) => it.scale === copy.scale) : undefined
      if (fitsIn(copy.scale, outcome)) set(copy, twin ? `$${twin.flat}` : css)
    }
    const style = token.part && places.get(styleKeyOf(token))
    if (style?.scale === 'textStyles') {
      set(placeIn('textStyles', style.name, token.part), `$${place.flat}`)
    }
  }
  return layer
}

/** Names the tokens, finds the roles among them, and writes it all as a config. */
export function assemble(
  modes: readonly ResolvedMode[],
  report: Report,
  { roles: given, previous, modeOptions }: AssemblyOptions,
): Assembled {
  const first = usable(modes, report)
  const chosen = chosenRoles(given, first)
  const all = [...first.values()]
  const placement = placeAll(all, modes, report, { previous, refusal: refusalFor(chosen) })

  const names = new Map<string, string>()
  const origins: Table = {}
  const descriptions: Table = {}
  const deprecations: Table = {}
  for (const [key, { token }] of first) {
    const place = placement.places.get(key)
    if (!place) continue
    names.set(key, `$${place.flat}`)
    if (token.listedAs && !names.has(token.listedAs)) names.set(token.listedAs, `$${place.flat}`)
    for (const id of [place, ...(placement.copies.get(key) ?? [])].map((each) => each.id)) {
      if (token.description?.trim()) descriptions[id] = token.description
      if (placement.echoes.has(key)) continue
      origins[id] = key
      if (token.deprecated !== undefined) deprecations[id] = token.deprecated
    }
  }

  const cast = castRoles(
    modes.map((mode) => ({ ...mode, layer: layerOf(mode.outcomes, placement) })),
    {
      chosen: new Map([...chosen].map(([role, key]) => [role, placement.places.get(key)!.flat])),
      isExact: all.some(({ token }) => token.home),
      isDeprecated: (flat) => `colors.${flat}` in deprecations,
    },
  )
  const roles = [...cast.roles].map(([role, flat]) => [
    role,
    origins[`colors.${flat}`] ?? `$${flat}`,
  ])
  return {
    theme: configOf(cast.modes, modeOptions),
    names: Object.fromEntries(names),
    roles: Object.fromEntries(roles),
    origins,
    descriptions,
    deprecations,
  }
}
