import { createElement, type ReactElement } from 'react'
import { rescue } from './hoist.js'
import { isServerComponent } from './nonce.js'

const ref = isServerComponent ? undefined : rescue

/** A style sheet as a React resource, which React hoists, dedupes and streams. */
export type Resource = (nonce: string | undefined) => ReactElement

/** The element is made once and reused, so that React can skip it on every later render. */
export function createResource(href: string, css: string): Resource {
  let element: ReactElement<{ nonce: string | undefined }> | undefined
  return (nonce) =>
    element && element.props.nonce === nonce
      ? element
      : (element = createElement('style', { href, precedence: 'huetype', nonce, ref }, css))
}

/** Some classes, and the sheets that define them. */
export interface Styling {
  readonly className: string
  readonly resources: readonly Resource[]
}
