import { isWellFormed, replaceTokens, varOf } from '../../tokens/references.js'
import { splitId } from '../../tokens/scales.js'
import { scaleOf } from '../property-scale.js'
import { kebabCase } from './declarations.js'
import type { ResolveTokens } from './tree.js'

/** The scales whose properties also take the tokens of `space`. */
export const FALLS_BACK_TO_SPACE = /^(sizes|borderWidths|letterSpacings)$/

function variableFor(id: string): string {
  const [scale, name] = splitId(id)
  if (scale === 'tone') return `var(--tone-${kebabCase(name)})`
  const own = varOf(id)
  return FALLS_BACK_TO_SPACE.test(scale) ? own.replace(')', `,${varOf(`space.${name}`)})`) : own
}

function holdsMalformedToken(scale: string, value: string): boolean {
  const ids: string[] = []
  replaceTokens(value, scale, (id) => (ids.push(id), ''))
  return !ids.every(isWellFormed)
}

/** A malformed token gives a variable that nothing sets. Only in development is it refused. */
function resolveIn(scale: string, value: string): string | undefined {
  if (process.env.NODE_ENV !== 'production' && holdsMalformedToken(scale, value)) return undefined
  return replaceTokens(value, scale, variableFor)
}

/** A token needs no theme: its spelling and its property give its variable. */
export const resolveTokens: ResolveTokens = (property, value) => resolveIn(scaleOf(property), value)

/** In a built-in component every length is of `space`, so a theme's `sizes` cannot resize it. */
export const resolveBuiltInTokens: ResolveTokens = (property, value) => {
  const scale = scaleOf(property)
  return resolveIn(FALLS_BACK_TO_SPACE.test(scale) ? 'space' : scale, value)
}
