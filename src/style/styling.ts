import type { ReactNode } from 'react'
import type { Resource } from './delivery/resource.js'

/** Some classes, and the sheets that define them. */
export interface Styling {
  readonly className: string
  readonly resources: readonly Resource[]
  /** Whether they may set the element's tone, whose other colours it must then derive. */
  readonly setsTone?: boolean
  /** The sheets as one node, once a Server Component has rendered them. */
  sheets?: ReactNode
}

/** Several stylings on one element. A string is a class that needs no sheet. */
export function combine(given: readonly (Styling | string)[]): Styling {
  const stylings = given
    .filter(Boolean)
    .map((each): Styling => (typeof each === 'string' ? { className: each, resources: [] } : each))
  return {
    className: stylings.map(({ className }) => className).join(' '),
    resources: stylings.flatMap(({ resources }) => resources),
    setsTone: stylings.some(({ setsTone }) => setsTone),
  }
}
