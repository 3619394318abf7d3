// Tokens as the variables that Stitches names: `--colors-blue9`, or `--acme-colors-blue9`.
import { propertyOf } from '../style/compile/declarations.js'
import { scaleOf } from '../style/property-scale.js'
import { LITERALS } from '../tokens/css-text.js'

/** Values by scale and token. */
export type Scales = Readonly<Record<string, Readonly<Record<string, unknown>>>>

/** The variable for what follows a `$`: `colors$blue`, or `$ring` for a local one. */
export const variableOf = (path: string, prefix: string): string =>
  `--${prefix && `${prefix}-`}${path.replaceAll('$', '-')}`

/** Where Stitches has another name for one of our scales. */
const STITCHES_NAMES: Readonly<Record<string, string>> = {
  durations: 'transitions',
  easings: 'transitions',
}

/**
 * The scales in which to look for a bare token, the mapped one first. Stitches' map leaves out
 * `accentColor` and many more, and takes the colour of a shadow for a shadow.
 */
export function scalesFor(mapped: string | undefined, property: string): (string | undefined)[] {
  const natural = scaleOf(propertyOf(property))
  return [mapped, natural === 'shadows' ? 'colors' : (STITCHES_NAMES[natural] ?? natural)]
}

/** A literal, which is skipped; a token with its sign; or `2--gap`, which multiplies a variable. */
const REFERENCE = /* @__PURE__ */ RegExp(
  `${LITERALS.source}|([+-])?(?<!\\d)\\$([$\\w-]+)|(?<![\\w-])([+-]?\\d*\\.?\\d+)(--[\\w-]+)`,
  'gi',
)

interface Naming {
  readonly prefix: string
  readonly theme: Scales
}

function pathOf(token: string, scales: readonly (string | undefined)[], { theme }: Naming): string {
  if (token.includes('$')) return token
  const holds = (scale?: string): boolean => !!scale && Object.hasOwn(theme[scale] ?? {}, token)
  const scale = scales.find(holds) ?? scales[0]
  return scale ? `${scale}$${token}` : token
}

/** A value with each token replaced by its variable. */
export const withVariables = (
  value: string,
  scales: readonly (string | undefined)[],
  naming: Naming,
): string =>
  value.replace(
    REFERENCE,
    (found, sign?: string, token?: string, factor?: string, multiplied?: string) => {
      if (multiplied) return `calc(var(${multiplied})*${factor})`
      if (!token) return found
      const variable = `var(${variableOf(pathOf(token, scales, naming), naming.prefix)})`
      return sign ? `calc(${variable}*${sign}1)` : variable
    },
  )
