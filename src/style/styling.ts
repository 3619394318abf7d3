import type { Styles } from './compile/tree.js'
import type { Resource } from './delivery/resource.js'

/** Some classes, and the sheets that define them. */
export interface Styling {
  readonly className: string
  readonly resources: readonly Resource[]
  /** Whether they may set the element's tone, whose other colours it must then derive. */
  readonly setsTone?: boolean
  /** The style objects that they apply, in which development builds look for missing tokens. */
  readonly styles?: readonly Styles[]
}

/** Several stylings on one element. */
export const combine = (stylings: readonly Styling[]): Styling => ({
  className: stylings
    .map(({ className }) => className)
    .filter(Boolean)
    .join(' '),
  resources: stylings.flatMap(({ resources }) => resources),
  setsTone: stylings.some(({ setsTone }) => setsTone),
  ...(process.env.NODE_ENV !== 'production' && {
 styles: stylings.flatMap(({ styles = [] }) => styles) }),
})
