'use client'
import type { ReactNode } from 'react'
import { MountedThemes } from '../style/missing-tokens.js'
import { ThemeContext, type Surroundings } from './context.js'

type SurroundProps = { readonly value: Surroundings; readonly children: ReactNode }

function SurroundAndWarn({ value, children }: SurroundProps): ReactNode {
  const Themes = MountedThemes!
  // With no provider, the page's own theme is not known.
  const inside = value.store ? <Themes value={value.themes}>{children}</Themes> : children
  return <ThemeContext value={value}>{inside}</ThemeContext>
}

/** Provides the surroundings. In development, a token that their themes lack then warns. */
export const Surround: (props: SurroundProps) => ReactNode =
  process.env.NODE_ENV === 'production' ? ThemeContext : SurroundAndWarn
