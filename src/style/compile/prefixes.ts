/** A property and its value, as they are being worked on. */
export type Pair = readonly [property: string, value: string]

const NEEDS_WEBKIT = /^(box-decoration-break|text-size-adjust|user-select)$/

const TAKES_STRETCH = /(width|height|size)$/

/** A declaration, after the prefixed forms that some supported browser still needs. */
export function withPrefixes(pair: Pair): Pair[] {
  const [property, value] = pair
  if (NEEDS_WEBKIT.test(property)) return [[`-webkit-${property}`, value], pair]
  if (value === 'stretch' && TAKES_STRETCH.test(property)) {
    return [[property, '-moz-available'], [property, '-webkit-fill-available'], pair]
  }
  return [pair]
}
