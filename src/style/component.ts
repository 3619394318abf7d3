import type { ElementType, ReactNode } from 'react'
import { Fragment, jsx, jsxs } from 'react/jsx-runtime'
import { blueprints, type Blueprint, type Props } from './blueprint.js'
import { createChooser } from './chooser.js'
import type { Styles } from './compile/tree.js'
import { withCss } from './css-prop.js'
import { isServerComponent, useNonce } from './delivery/nonce.js'
import { useTokenWarnings } from './missing-tokens.js'
import { ALONE, standingOf } from './standing.js'

export type { Props } from './blueprint.js'

/** Makes the component. It keeps no state, so it runs in Server Components too. */
export function createComponent(blueprint: Blueprint): (props: Props) => ReactNode {
  const { passes = [], render = jsx, renderWithSheets, passMore, expand } = blueprint
  const { variants, defaults, takesColor, choose } = createChooser(blueprint)
  const consumed = new Set(['as', 'css', 'className', ...variants])
  for (const name of passes) consumed.delete(name)
  const passesColor = passes.includes('color')

  /** On a plain element, a `color` that is no token is the attribute. */
  function toneOf(props: Props, target: ElementType): unknown {
    const color = props.color ?? defaults.color
    if (takesColor) return color
    return typeof target === 'string' && typeof color === 'string' && color[0] === '$'
      ? color
      : undefined
  }

  function Styled(props: Props): ReactNode {
    const nonce = useNonce()
    const { as, css, className } = props as { as?: ElementType; css?: Styles; className?: string }
    const target = as ?? blueprint.target
    const tone = toneOf(props, target)
    const chosen = choose(props, tone, as || className ? standingOf(as, className) : ALONE)
    const styling = css ? withCss(chosen, expand ? expand(css) : css) : chosen
    // oxlint-disable-next-line react/rules-of-hooks -- the condition is fixed for a build
    if (process.env.NODE_ENV !== 'production') useTokenWarnings(chosen, styling)

    // Not a spread: V8 gives a copy that then grows a new hidden class each time, at thrice the cost.
    const passed: Props = {
      className: className ? `${styling.className} ${className}` : styling.className,
    }
    for (const name in chosen.attributes) passed[name] = chosen.attributes[name]
    const isPassed = (name: string): boolean =>
      name === 'color' && tone !== undefined ? passesColor : !consumed.has(name)
    for (const name in props) if (isPassed(name)) passed[name] = props[name]
    for (const name in defaults) if (isPassed(name)) passed[name] ??= defaults[name]
    passMore?.(target, props, passed)

    const sheets = styling.resources.map((resource) => resource(nonce))
    const whole = renderWithSheets?.(target, passed, sheets)
    // A Server Component's payload names a thing that it has sent before, so all sheets go as one.
    const beside = isServerComponent ? [(styling.sheets ??= together(sheets))] : sheets
    // The element comes first, so that it keeps its state when the number of sheets changes.
    return whole || together([render(target, passed), ...beside])
  }

  blueprints.set(Styled, blueprint)
  return Styled
}

/** Siblings that need no keys. */
export const together = (children: ReactNode[]): ReactNode => jsxs(Fragment, { children })
