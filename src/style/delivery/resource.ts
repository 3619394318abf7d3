import type { ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import { rescue } from './hoist.js'
import { isServerComponent } from './nonce.js'

const ref = isServerComponent ? undefined : rescue

/** A style sheet as a React resource, which React hoists, dedupes and streams. */
export type Resource = (nonce: string | undefined) => ReactElement

/**
 * The element is made once and reused, so that React can skip it on every later render. React reads
 * its text only if the page lacks the sheet, so what a server has sent is never compiled again.
 */
export function createResource(
  href: string,
  write: () => string,
  precedence = 'huetype',
): Resource {
  let css: string | undefined
  let element: ReactElement<{ nonce: string | undefined }> | undefined
  return (nonce) =>
    element && element.props.nonce === nonce
      ? element
      : (element = jsx('style', {
          href,
          precedence,
          nonce,
          ref,
          get children() {
            return (css ??= write())
          },
        }) as NonNullable<typeof element>)
}
