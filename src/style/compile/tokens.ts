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

function resolveIn(scale: string, value: string): string | undefined {
  let isValid = true
  const css = replaceTokens(value, scale, (id) => {
    isValid &&= isWellFormed(id)
    return variableFor(id)
  })
  return isValid ? css : undefined
}

/** A token needs no theme: its spelling and its property give its variable. */
export const resolveTokens: ResolveTokens = (property, value) => resolveIn(scaleOf(property), value)

/** In a built-in component every length is of `space`, so a theme's `sizes` cannot resize it. */
export const resolveBuiltInTokens: ResolveTokens = (property, value) => {
  const scale = scaleOf(property)
  return resolveIn(FALLS_BACK_TO_SPACE.test(scale) ? 'space' : scale, value)
}
