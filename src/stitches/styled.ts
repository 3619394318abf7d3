import type { ElementType, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Props } from '../style/blueprint.js'
import { together } from '../style/component.js'
import { useNonce } from '../style/delivery/nonce.js'
import { statePasser } from '../style/states.js'
import { renderInSvg } from '../style/svg.js'
import { createChooser } from './choose.js'
import { classNameOf, compose } from './composer.js'
import { asComposition } from './css.js'
import type { Instance } from './instance.js'
import { CONTESTED, resourcesOf, rivalSheets } from './resources.js'

/** As attributes these would change what is shown, which a variant in Stitches never does. */
const SHOWS_OR_HIDES = ['hidden', 'open']

/** What Stitches' `styled` does. It keeps no state, so it runs in Server Components too. */
export function createStyled(
  instance: Instance,
  given: readonly unknown[],
): (props: Props) => ReactNode {
  const composition = compose('styled', given, instance.dialect)
  const { variants, choose } = createChooser(
    composition,
    instance.dialect,
    ({ names, sheets }) => ({
      className: names.join(' '),
      sheets,
      resources: resourcesOf(instance, sheets),
    }),
  )
  const consumed = new Set(['as', 'css', ...variants])
  const passStates = statePasser(variants.filter((name) => !SHOWS_OR_HIDES.includes(name)))

  function Styled(props: Props): ReactNode {
    const nonce = useNonce() ?? instance.nonce
    const target = (props.as as ElementType) || composition.target
    const chosen = choose(props)
    const passed: Props = {}
    for (const name in props) if (!consumed.has(name)) passed[name] = props[name]
    passStates?.(target, props, passed)
    const outer = props.className ? `${props.className as string}` : ''
    const rivals = outer ? rivalSheets(instance, outer, chosen.sheets) : []
    const mark = rivals.length > 0 ? ` ${CONTESTED}` : ''
    passed.className = outer ? `${chosen.className} ${outer}${mark}` : chosen.className

    const resources =
      rivals.length > 0 ? resourcesOf(instance, [...chosen.sheets, ...rivals]) : chosen.resources
    const sheets = resources.map((resource) => resource(nonce))
    const inSvg = typeof target === 'string' && renderInSvg(target, passed, sheets)
    if (inSvg) return inSvg
    // The order of the sheets settles ties. As in Stitches, those of a wrapper follow what it wraps.
    const [element, own] = [jsx(target, passed), together(sheets)]
    return together(typeof composition.target === 'string' ? [own, element] : [element, own])
  }

  const { target } = composition
  const name = typeof target === 'string' ? target : (target.displayName ?? target.name)
  return Object.assign(asComposition(Styled, composition), {
    displayName: `Styled.${name || 'Component'}`,
    toString: () => `.${classNameOf(composition)}`,
  })
}
