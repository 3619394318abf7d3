// The colours that form controls need beside tokens and tones.
import { overruling } from '../../style/compile/shorthands.js'
import { toneOf } from '../../tokens/tone.js'

/** A control's outline, which `outlineColors` sets. */
export const LINE = 'var(--ht-line)'

/** What a box of text is filled with. */
export const BOX_FILL = 'var(--ht-fill)'

/** A colour of the theme, taken as far as 3:1 against the page. */
export const edgeOf = (role: 'border' | 'error'): string => toneOf(`$${role}`).edge!

const from = (color: string, channel: (value: string) => string): string =>
  `color(from ${color} srgb-linear ${['r', 'g', 'b'].map(channel).join(' ')}/1)`

// Luminance is linear in these channels, so what is done to each is done to it.
const quiet = (operator: '/' | '*'): string =>
  from(BOX_FILL, (x) => `calc((clamp(0,${x},1) + .05)${operator}4.7 - .05)`)

/** As near to the fill of its box as text may be. */
export const placeholderColor = (): string => `light-dark(${quiet('/')},${quiet('*')})`

const LUMINANCE = '.2126*clamp(0,r,1) + .7152*clamp(0,g,1) + .0722*clamp(0,b,1)'

const unlessNamed = (shade: string, color: string): string => `var(${overruling(shade)},${color})`

/**
 * The tone of a control that holds a tick, a dot or a thumb. A graphic needs only 3:1, so it is
 * white on more colours than a label is, and the fill under it darkens to keep that.
 */
export const markTone = (): Record<'--tone-on' | '--tone-hover' | '--tone-pressed', string> => ({
  '--tone-on': unlessNamed(
    'on',
    from('$tone$fill', () => `clamp(0,(.299 - (${LUMINANCE}))*1e12,1)`),
  ),
  '--tone-hover': unlessNamed('hover', 'color-mix(in srgb,$tone$fill,black 10%)'),
  '--tone-pressed': 'color-mix(in srgb,$tone$fill,black 20%)',
})
