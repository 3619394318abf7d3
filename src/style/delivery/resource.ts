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
  css: string | (() => string),
  precedence = 'huetype',
): Resource {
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
            // The text takes the function's place, and so frees the styles that it was made from.
            return typeof css === 'string' ? css : (css = css())
          },
        }) as NonNullable<typeof element>)
}
