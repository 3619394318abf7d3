import type { ReactNode } from 'react'
import { Fragment, jsx } from 'react/jsx-runtime'
import type { Blueprint, Props } from './blueprint.js'
import { createChooser, type Chosen } from './chooser.js'
import { together } from './component.js'
import { useNonce } from './delivery/nonce.js'
import { hash } from './hash.js'
import { useTokenWarnings } from './missing-tokens.js'
import type { Config } from './recipe/config.js'
import { createRecipe } from './recipe/recipe.js'
import { ALONE } from './standing.js'

/** A class for any element, and the styles that define it. */
export interface DefinedClass {
  /** For any library's `className` prop. */
  readonly className: string
  /** Render this anywhere in the same document or shadow root. It adds no element in its place. */
  readonly styles: ReactNode
}

function Sheets({ chosen }: { readonly chosen: Chosen }): ReactNode {
  const nonce = useNonce()
  // oxlint-disable-next-line react/rules-of-hooks -- the condition is fixed for a build
  if (process.env.NODE_ENV !== 'production') useTokenWarnings(chosen)
  return together(chosen.resources.map((resource) => resource(nonce)))
}

/** What `defineClass` does, on plain records. */
export function createClass(
  config: Config,
  expand?: Blueprint['expand'],
): (choices?: Props) => DefinedClass {
  const id = hash(JSON.stringify(config))
  const link = { id, config, identity: () => '', recipe: createRecipe(config, id) }
  // The class may be put on anything, so it ranks as `styled` does on a component from elsewhere.
  const { choose, defaults, takesColor } = createChooser({
    target: Fragment,
    links: [link],
    expand,
  })
  return (choices = {}) => {
    const chosen = choose(choices, takesColor && (choices.color ?? defaults.color), ALONE)
    return { className: chosen.className, styles: jsx(Sheets, { chosen }) }
  }
}
