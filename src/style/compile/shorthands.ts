// The keys of a style object that are ours, and stand for several of CSS's.
import { PART_NAMES } from '../../tokens/text-styles.js'
import { NAMED_SHADES } from '../../tokens/tone.js'
import { kebabCase } from './declarations.js'
import type { Styles } from './tree.js'

/** The variable that holds a tone's own colour. The others are derived from it. */
export const TONE_FILL = '--tone-fill'

/** The variable through which a shade such as `$primary-hover` overrules a derived colour. */
export const overruling = (shade: string): string => `--ht-named-${shade}`

/** The name in `$name` or `$scale$name`, if that is the whole value. */
export const nameOf = (token: unknown): string | undefined =>
  /^\$(?:(?:colors|textStyles)\$)?([\w-]+)$/.exec(token as string)?.[1]

function tone(color: unknown): Styles {
  const name = nameOf(color)
  const shades = NAMED_SHADES.map((shade) => [
    overruling(shade),
    name ? `var(--color-${name}-${shade})` : 'initial',
  ])
  return { [TONE_FILL]: color, ...Object.fromEntries(shades) }
}

/** A part that the text style lacks has no variable, and so is inherited. */
function textStyle(token: unknown): Styles | undefined {
  const name = nameOf(token)
  if (!name) return undefined
  const variableOf = (part: string): string => `var(--text-style-${name}-${kebabCase(part)})`
  return Object.fromEntries(PART_NAMES.map((part) => [part, variableOf(part)]))
}

/** The styles that `key: value` stands for, if the key is one of ours. */
export const expandShorthand = (key: string, value: unknown): Styles | undefined =>
  key === 'tone' ? tone(value) : key === 'textStyle' ? textStyle(value) : undefined
