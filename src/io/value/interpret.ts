import { list } from 'postcss'
import { staysInPlace } from '../../tokens/css-text.js'
import { dig, type Token } from '../model.js'
import { fail, show } from '../report.js'
import { wordsOf } from '../words.js'
import { fromChannels, likelyWrapper, looksLikeColor, toColor } from './color.js'
import { FORMATS, hasFalseUnit, type FormatName } from './format.js'
import { guessScales, isAlsoSpace, isVague, namesMeasure, scaleOfType } from './guess-scale.js'
import { amountText, calculate } from './math.js'
import { modifyColor } from './modify.js'

/** What a value is. One that has no place in a theme has no `scale` and no `css`. */
export interface Meaning {
  /** What a reference to it gives. */
  readonly value?: unknown
  readonly type?: string
  /** A built-in scale, `media`, or for huetype's own export any scale of the theme. */
  readonly scale?: string
  /** The scale that a token of `space` is in as well. */
  readonly twin?: FormatName
  readonly css?: string
}

/** Sound CSS that says nothing a theme could hold. */
const KEYWORD = /^(?:auto|none|inherit|initial|unset|(?:min|max|fit)-content)$/i

/** Whether `defineTheme` takes this text as a value. */
export const isOneValue = (css: string): boolean =>
  css.trim() !== '' && !/<|!\s*imp/i.test(css) && staysInPlace(css)

function cssIn(scale: FormatName, value: unknown): string | undefined {
  const css = FORMATS[scale][1](value)
  if (css === undefined || scale === 'colors' || scale === 'media') return css
  // In a theme, `$` would start a token.
  return isOneValue(css) && !css.includes('$') ? css.replace(/\s+/g, ' ') : undefined
}

function refuse({ file }: Token, scale: FormatName, value: unknown): never {
  const hint = /\.json[5c]?$/i.test(file)
    ? ''
    : ' (in YAML, put a colour that starts with # in quotes)'
  if (value == null) fail(`it has no value${hint}`)
  const isGradient = typeof value === 'string' && value.includes('gradient(')
  return fail(`${show(value)} is ${isGradient ? 'a gradient, ' : ''}not a ${FORMATS[scale][0]}`)
}

const wordsIn = ({ path }: Token): string => ` ${wordsOf(path.join(' ')).join(' ')} `

/** The colour that a token with no colour type holds, if it holds one. */
function sniffColor(token: Token, value: unknown, type: string): string | undefined {
  if (typeof value !== 'string') {
    const isColor = (dig(value, 'colorSpace') ?? dig(value, 'r') ?? dig(value, 'h')) !== undefined
    return isColor ? toColor(value) : undefined
  }
  if (type && type !== 'other') return undefined
  // A shadow, or a list of a gradient's stops, can start and end as a colour does.
  if (looksLikeColor(value) && list.split(value, [' ', ',', '\n'], false).length === 1) {
    return toColor(value) ?? refuse(token, 'colors', value)
  }
  if (/^\s*[a-z]+\s*$|^--alpha\(/i.test(value)) {
    // "Black" is also a weight, and "Linen" could be a font.
    const isText = / (?:(?:font)?weights?|famil(?:y|ies)|name|title|label) $| weights? /
    return isText.test(wordsIn(token)) ? undefined : toColor(value)
  }
  const isNamed = /^\d/.test(value) && / (?:rgb|colou?rs?) /.test(wordsIn(token))
  return fromChannels(value, token.channels || (isNamed ? likelyWrapper(value) : undefined))
}

/** The colour in text that no scale has claimed: bare channels in CSS, or hex with no `#`. */
function lastGuess(token: Token, value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const words = wordsIn(token)
  if (namesMeasure(words) || / (?:id|key|hash|version|offset|position|flex) $/.test(words)) {
    return undefined
  }
  if (token.channels !== undefined) return fromChannels(value, likelyWrapper(value))
  return /^[\da-f]{6}$/i.test(value) ? toColor(`#${value}`) : undefined
}

/** A value of `scale`. One that is in `space` too has that as its first scale. */
function measured(scale: FormatName, value: unknown, isSpace: () => boolean): Meaning | undefined {
  const css = cssIn(scale, value)
  if (!/^(?:sizes|borderWidths|letterSpacings)$/.test(scale))
    return css ? { scale, css } : undefined
  const space = isSpace() ? cssIn('space', value) : undefined
  if (space) return { scale: 'space', css: space, twin: css === space ? scale : undefined }
  return css ? { scale, css } : undefined
}

/** A value of one of a theme's own scales, which may be of any kind. */
export function ownValue({ type }: Token, value: unknown): string {
  const scale = type === 'dimension' ? 'space' : scaleOfType(type?.toLowerCase() ?? '')
  const css = scale ? cssIn(scale, value) : typeof value === 'object' ? '' : `${value as string}`
  return css && isOneValue(css) && !css.includes('$')
    ? css
    : fail(`${show(value)} is not a CSS value`)
}

/**
 * Decides what a token's filled-in value is, and writes it as CSS.
 * @param target what it is an alias to.
 * @param known its scale, if its file says.
 */
export function interpret(
  token: Token,
  given: unknown,
  modifier: unknown,
  target: Meaning | undefined,
  known: FormatName | undefined,
): Meaning {
  const type = token.type ?? target?.type ?? token.groupType
  const kind = type?.toLowerCase().replace(/[^a-z]/g, '') ?? ''
  // Worked out now, so that `{a} * 2` doubles the whole of a sum.
  const sum =
    typeof given === 'string' && token.channels === undefined && /[-+*/^)]| % /.test(given)
  const amount = sum && !looksLikeColor(given) ? calculate(given) : undefined
  const value = amount ? amountText(amount) : given

  const stated = known ?? scaleOfType(kind)
  const isKeyword = typeof value === 'string' && KEYWORD.test(value)
  if (stated && isKeyword && !cssIn(stated, value)) return { value, type }
  // Design tools keep gradients among their colours.
  const gradient =
    stated === 'colors' && !known && typeof value === 'string' && cssIn('gradients', value)
  if (gradient) return { value, type, scale: 'gradients', css: gradient }
  const color =
    stated === 'colors'
      ? (cssIn(stated, value) ??
        fromChannels(value, token.channels) ??
        refuse(token, stated, value))
      : !stated &&
        (target?.scale === 'colors' && !kind ? target.css : sniffColor(token, value, kind))
  if (color) {
    const css = modifier == null ? color : modifyColor(color, modifier)
    // Objects and bare channels stay as they are, since references reach into them.
    const isRaw = css === color && (typeof value !== 'string' || /^-?[\d.]+\S*[\s,]/.test(value))
    return { value: isRaw ? value : css, type, scale: 'colors', css }
  }
  const words = wordsIn(token)
  const inherited =
    target?.scale && target.scale in FORMATS ? (target.scale as FormatName) : undefined
  const isSpace = (): boolean => !known && isAlsoSpace(words, kind, inherited)
  if (stated) {
    return { value, type, ...(measured(stated, value, isSpace) ?? refuse(token, stated, value)) }
  }
  if (value === null && !kind) refuse(token, 'colors', value)
  const scales = isVague(kind) ? guessScales(words, value, kind, target?.twin ?? inherited) : []
  for (const scale of scales) {
    const meaning = measured(scale, value, isSpace)
    if (meaning) return { value, type, ...meaning }
  }
  const isMeasure = kind === 'dimension' || (scales[0] && !/^(?:fonts|gradients)$/.test(scales[0]))
  if (isMeasure && hasFalseUnit(value)) fail(`${show(value)} is not a value with a CSS unit`)
  const css = kind ? undefined : lastGuess(token, value)
  return css ? { value, type, scale: 'colors', css } : { value, type }
}
