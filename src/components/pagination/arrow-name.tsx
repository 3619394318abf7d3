'use client'
import type { ReactNode } from 'react'
import { useLabel } from '../_element/labels.js'

/** The name of an arrow. It is a child, since the link around it may be a Server Component. */
export function ArrowName({ forward }: { readonly forward: boolean }): ReactNode {
  const previous = useLabel('previousPage', 'Previous page')
  const next = useLabel('nextPage', 'Next page')
  return <span data-name="">{forward ? next : previous}</span>
}
