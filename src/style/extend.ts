import type { ElementType, ReactNode } from 'react'
import { isObject } from '../tokens/entries.js'
import { blueprints, type Blueprint, type Link, type Props } from './blueprint.js'
import { createComponent } from './component.js'
import { hash } from './hash.js'
import { createIdentity } from './identity.js'
import type { Config } from './recipe/config.js'
import { mergeConfigs } from './recipe/merge.js'
import { createRecipe } from './recipe/recipe.js'
import { statePasser } from './states.js'
import { renderInSvg } from './svg.js'

/** Style objects from a caller, as one. */
export function configOf(caller: string, given: readonly unknown[]): Config {
  const configs = given.filter((each) => each !== undefined)
  const wrong = configs.findIndex((each) => !isObject(each) || Array.isArray(each))
  if (wrong >= 0) throw new TypeError(`${caller}: style object ${wrong + 1} is not an object.`)
  return configs.length > 0 ? (configs as Config[]).reduce(mergeConfigs) : {}
}

/** Passes on states. A target that is passed `color` learns of the tone too, to give it to a popup. */
function passerFor(links: readonly Link[], passes: readonly string[] = []): Blueprint['passMore'] {
  const passStates = statePasser(links.flatMap(({ config }) => Object.keys(config.variants ?? {})))
  const tone = links.findLast(({ config }) => config.tone)?.config.tone
  if (!tone || !passes.includes('color')) return passStates
  return (target, props, passed) => {
    passStates?.(target, props, passed)
    passed.color ??= tone
  }
}

/** What `styled` does, on plain records. */
export function extend(
  target: ElementType,
  config: Config,
  expand?: Blueprint['expand'],
): (props: Props) => ReactNode {
  if (!target) throw new TypeError('styled: expected a tag or a component, then style objects.')
  const tag = typeof target === 'string' ? target : ''
  const inner = typeof target === 'string' ? undefined : blueprints.get(target)
  const id = hash(tag + (inner?.links.at(-1)?.id ?? '') + JSON.stringify(config))
  const { identity, toString } = createIdentity(id)
  const links = [
    ...(inner?.links ?? []),
    { id, config, identity, recipe: createRecipe(config, id) },
  ]
  const component = createComponent({
    target,
    ...inner,
    links,
    renderWithSheets: renderInSvg,
    passMore: passerFor(links, inner?.passes),
    expand: expand ?? inner?.expand,
  })
  return Object.assign(component, { toString, displayName: `styled(${tag || 'Component'})` })
}
