const TIME = /^(transition|animation)-(duration|delay)$/

const LENGTH_FAMILY =
  /^(scroll-)?(margin|padding|inset|outline|border|column-rule|grid-auto|grid-template|text-decoration)/

const LENGTH_ENDING =
  /(^|-)(top|right|bottom|left|width|height|size|gap|spacing|margin|offset|distance|indent|basis|perspective|vertical-align)$/

/** These look like lengths by their names, but a bare number means something else in them. */
const NO_LENGTH = /^--|line-height|tab-size|border-image|mask-border|mask-box/

/** A number as CSS: pixels where the property takes a length, milliseconds where it takes a time. */
export function withUnit(property: string, value: number): string {
  if (TIME.test(property)) return `${value}ms`
  const isLength = LENGTH_FAMILY.test(property) || LENGTH_ENDING.test(property)
  return value && isLength && !NO_LENGTH.test(property) ? `${value}px` : `${value}`
}
