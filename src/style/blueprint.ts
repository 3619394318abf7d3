import type { ElementType, ReactNode } from 'react'
import type { Styles } from './compile/tree.js'
import type { Config } from './recipe/config.js'
import type { Recipe } from './recipe/recipe.js'

export type Props = Record<string, unknown>

/** One style object of a component: its own, or that of a component which it wraps. */
export interface Link {
  readonly id: string
  readonly config: Config
  /** The class that selects the component, if it has one yet. */
  readonly identity: () => string
  readonly recipe: Recipe
}

/** All that a styled component is made of. `styled(Component)` extends it. */
export interface Blueprint {
  readonly target: ElementType
  /** Innermost first. */
  readonly links: readonly Link[]
  /** Whether the first link is a built-in component's. It then has `data-variant` and `data-size`. */
  readonly builtIn?: boolean
  /** Variant props that the target styles too, and so must be given. */
  readonly passes?: readonly string[] | undefined
  /** Adds behaviour without a second component. */
  readonly render?: ((target: ElementType, props: Props) => ReactNode) | undefined

  // What follows is needed by few built-in components or none, so it is not in every bundle.

  /** Renders a tag whose sheets cannot stand beside it. For any other, it gives nothing. */
  readonly renderWithSheets?:
    | ((target: ElementType, props: Props, sheets: ReactNode[]) => ReactNode)
    | undefined
  /** Adds to `passed`, such as the variant props that are also attributes. */
  readonly passMore?: ((target: ElementType, props: Props, passed: Props) => void) | undefined
  /** Writes out a system's own utils and media, in a `css` prop or a responsive prop. */
  readonly expand?: ((styles: Styles) => Styles) | undefined
}

export const blueprints = /* @__PURE__ */ new WeakMap<object, Blueprint>()
