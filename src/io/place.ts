import { tokenName } from '../tokens/entries.js'
import { PREFIXES, splitId } from '../tokens/scales.js'
import { PART_NAMES, partId, type TextPart } from '../tokens/text-styles.js'

/** A token's place in a theme. */
export interface Place {
  /** A built-in scale, one of the theme's own, or `media`. */
  readonly scale: string
  readonly name: string
  /** A colour's shade, or a text style's part. Anything else has `default`. */
  readonly shade: string
  /** The token without its `$`. */
  readonly flat: string
  /** Its scale and flat name: `colors.blue-500`. */
  readonly id: string
}

export function placeIn(scale: string, name: string, shade = 'default'): Place {
  const isPart = scale === 'textStyles' && shade !== 'default'
  const flat = isPart ? splitId(partId(name, shade))[1] : tokenName(name, shade)
  return {
    scale,
    name,
    shade: shade === 'DEFAULT' ? 'default' : shade,
    flat,
    id: `${scale}.${flat}`,
  }
}

/** `body-font-size` as a text style and its part. */
export function splitPart(flat: string): [style: string, part: TextPart] | undefined {
  const endingOf = (part: string): string => splitId(partId('', part))[1]
  const part = PART_NAMES.find((each) => flat.endsWith(endingOf(each)))
  return part && [flat.slice(0, -endingOf(part).length), part]
}

export const isOwnScale = (scale: string): boolean =>
  scale !== 'media' && !Object.hasOwn(PREFIXES, scale)

/** The place that some keys of a config, or of a mode in it, lead to. */
export function placeAt(path: readonly string[]): Place | undefined {
  const [scale = '', name, shade, more] = path[0] === 'scales' ? path.slice(1) : path
  const isKnown = isOwnScale(scale) === (path[0] === 'scales')
  const isDeep = shade !== undefined && scale !== 'colors' && scale !== 'textStyles'
  return isKnown && name && !more && !isDeep ? placeIn(scale, name, shade) : undefined
}
