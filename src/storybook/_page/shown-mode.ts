'use client'
import { useContext } from 'react'
import { ThemeContext } from '../../theme/context.js'
import { useMode } from '../../theme/index.js'
import { useToolbar } from './toolbar.js'

/** The mode around a page: that of a provider or a scope, else the toolbar's, else the document's. */
export function useShownMode(): string {
  const { resolvedMode } = useMode()
  const isThemed = useContext(ThemeContext).themes.length > 0
  const chosen = useToolbar('mode')
  return isThemed || !chosen || chosen === 'system' ? resolvedMode : chosen
}
