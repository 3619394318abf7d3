import type { ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import { rescue } from './hoist.js'
import { isServerComponent } from './nonce.js'

const ref = isServerComponent ? undefined : rescue

/** A style sheet as a React resource, which React hoists, dedupes and streams. */
export type Resource = (nonce: string | undefined) => ReactElement

/** The element is made once and reused, so that React can skip it on every later render. */
export function createResource(href: string, css: string, precedence = 'huetype'): Resource {
  let element: ReactElement<{ nonce: string | undefined }> | undefined
  return (nonce) =>
    element && element.props.nonce === nonce
      ? element
      : (element = jsx('style', { href, precedence, nonce, ref, children: css }) as NonNullable<
          typeof element
        >)
}
