import { entriesOf, fieldsOf, isObject } from './entries.js'
import { markLoneTokens, TOKEN } from './references.js'
import type { Values } from './scales.js'
import { PART_NAMES, partId, TEXT_PARTS } from './text-styles.js'

/** One value that a config sets. */
export interface Setting {
  /** The keys that lead to it. */
  readonly path: readonly string[]
  readonly id: string
  /** The scale that its value is read in: for a part of a text style, that of the part. */
  readonly scale: string
  readonly value: unknown
}

/** What a number means in each scale. In any other it stands as it is. */
const UNITS: Readonly<Record<string, string>> = {
  space: 'px',
  sizes: 'px',
  radii: 'px',
  borderWidths: 'px',
  fontSizes: 'px',
  letterSpacings: 'px',
  durations: 'ms',
}

const LAYERED = ['shadows', 'gradients']
const SPACE_LIKE = ['sizes', 'borderWidths', 'letterSpacings']

function textStyleSettings([name, style]: [string, unknown]): Setting[] {
  return PART_NAMES.flatMap((part) => {
    const id = partId(name, part)
    const scale = TEXT_PARTS[part]
    if (typeof style === 'string') {
      const value = `$${partId(style.slice(1), part).replace('.', '$')}`
      return { path: ['textStyles', name], id, scale, value }
    }
    const value = isObject(style) ? style[part] : undefined
    return value === undefined ? [] : { path: ['textStyles', name, part], id, scale, value }
  })
}

/** Every value of a config or of a mode. It takes any input: validation builds on it. */
export function settingsOf(config: unknown): Setting[] {
  const { textStyles, scales } = isObject(config) ? config : {}
  return [
    ...entriesOf(config).map(({ scale, name, shade, id, value }) => {
      const path = shade === undefined ? [scale, name] : [scale, name, shade]
      return { path, id, scale, value }
    }),
    ...fieldsOf(textStyles).flatMap(textStyleSettings),
    ...fieldsOf(scales).flatMap(([scale, values]) =>
      fieldsOf(values).map(([name, value]) => {
        return { path: ['scales', scale, name], id: `${scale}.${name}`, scale, value }
      }),
    ),
  ]
}

/**
 * A setting's value as a theme keeps it. A number gets its unit, and a token that lies outside the
 * setting's own scale gets the name of its scale, so nothing later has to look for it.
 */
export function valueOf({ id, scale, value }: Setting, known: Values): string {
  if (typeof value === 'number') return `${value}${UNITS[scale] ?? ''}`
  if (typeof value !== 'string') return ''
  const isLayered = LAYERED.includes(scale)
  const homes = isLayered
    ? ['colors', scale]
    : SPACE_LIKE.includes(scale)
      ? [scale, 'space']
      : [scale]
  const qualify = (found: string, _minus?: string, from?: string, name?: string): string => {
    if (!name || from !== undefined) return found
    const has = (home: string): boolean => `${home}.${name}` in known && `${home}.${name}` !== id
    const home = homes.find(has) ?? homes[0]!
    return id.startsWith(`${home}.`) && !isLayered ? found : found.replace('$', () => `$${home}$`)
  }
  return (isLayered ? markLoneTokens(value, scale) : value).replace(TOKEN, qualify)
}
