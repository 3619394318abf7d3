import type { ReactNode } from 'react'

const isText = (node: unknown): boolean => typeof node === 'string' || typeof node === 'number'

/**
 * A browser that translates a page replaces its text nodes, and React then fails to update, remove
 * or insert before them. Text that is an element's only child is safe, so text that we put beside
 * something else gets an element of its own.
 */
export function enclosed(children: unknown): ReactNode {
  const parts = [children].flat()
  return parts.every(isText) ? <span>{parts.join('')}</span> : (children as ReactNode)
}
