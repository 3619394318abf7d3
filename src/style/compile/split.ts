import { LITERALS } from '../../tokens/css-text.js'

/** Cuts a selector, a query or a value at each `separator` that is in no string and no brackets. */
export function split(text: string, separator: RegExp): string[] {
  const syntax = RegExp(`${LITERALS.source}|([([])|([)\\]])|(${separator.source})`, 'gi')
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (const { 1: opens, 2: closes, 3: separates, index } of text.matchAll(syntax)) {
    if (opens) depth++
    else if (closes) depth--
    else if (separates !== undefined && depth === 0) {
      parts.push(text.slice(start, index))
      start = index + separates.length
    }
  }
  return [...parts, text.slice(start)]
}

/** The members of a list of selectors or queries. */
export const splitList = (text: string): string[] => split(text.trim(), /\s*,\s*/)
