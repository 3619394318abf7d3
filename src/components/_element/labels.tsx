'use client'
import { useContext, type ElementType, type ReactNode } from 'react'
import { LabelsContext, type Labels } from '../../theme/labels.js'

/** The provider's word of this name, or else the English. */
export const useLabel = (name: keyof Labels, english: string): string =>
  useContext(LabelsContext)?.[name] ?? english

/** Puts values in the place of `{name}`. */
export const fillIn = (label: string, values: Readonly<Record<string, string | number>>): string =>
  label.replace(/\{(\w+)\}/g, (whole, name: string) => `${values[name] ?? whole}`)

interface NamedProps {
  readonly as: ElementType
  readonly label: readonly [name: keyof Labels, english: string]
  readonly 'aria-label'?: string | undefined
}

/** An element with a built-in word as its name. A Server Component cannot read `labels` itself. */
export function Named({ as: Element, label, ...props }: NamedProps): ReactNode {
  const word = useLabel(...label)
  return <Element {...props} aria-label={props['aria-label'] ?? word} />
}
