import { join } from 'pathe'
import { records, textOf } from '../model.js'
import { parseText, type Parsed } from './syntax.js'

// Figma's sample plug-in, and those made from it, export several files as one.

interface Part extends Parsed {
  readonly file: string
}

/** A line that is only a file's name, bare or in a comment, with an object on the next. */
const HEADING = /^(?:\/\* )?([^\n"'{}:*/]{1,200}\.tokens\.json)(?: \*\/)? *\n+(?=\{)/gm

function underHeadings(file: string, text: string): Part[] | undefined {
  const headings = text.includes('.tokens.json') ? [...text.matchAll(HEADING)] : []
  // One name in a comment is only a comment.
  if (!headings[1] && (headings[0]?.[0].startsWith('/*') ?? true)) return undefined
  return headings.map(({ 0: line, 1: name, index }, at) => {
    const start = index + line.length
    const body = text.slice(start, headings[at + 1]?.index)
    try {
      return { file: join(file, name!), ...parseText(file, body) }
    } catch {
      // It fails again, and now counts lines from the top of the whole file.
      return { file, ...parseText(file, text.slice(0, start).replace(/.+/g, '') + body) }
    }
  })
}

function inList(file: string, data: unknown): Part[] | undefined {
  const entries = Array.isArray(data) ? records(data) : []
  if (entries.length === 0 || !entries.every(({ fileName }) => textOf(fileName))) return undefined
  return entries.map(({ fileName, body, variables }) => {
    const [name, content] = [join(file, textOf(fileName)!), body ?? variables]
    return {
      file: name,
      ...(typeof content === 'string' ? parseText(name, content) : { data: content }),
    }
  })
}

/** Parses a text. If it is a bundle of files, `parts` holds them. */
export function unbundle(
  file: string,
  text: string,
): Parsed & { readonly parts?: readonly Part[] } {
  const parts = underHeadings(file, text)
  if (parts) return { parts }
  const parsed = parseText(file, text)
  return { ...parsed, parts: inList(file, parsed.data) }
}
