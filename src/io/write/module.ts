import type { ImportResult } from '../import-tokens.js'
import { isData } from '../model.js'
import { MARK, originText, SEAL, sealed } from '../own-format.js'
import { placeAt } from '../place.js'

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`

const keyOf = (key: string): string =>
  /^(?:[a-z_]\w*|0|[1-9]\d{0,8})$/i.test(key) ? key : quote(key)

/** Text for a comment, which it can neither end nor turn into a directive. */
const commentText = (text: string): string =>
  text
    .replace(/\p{Cc}\[[\d;]*[a-z]/giu, '')
    .replace(/[\s\p{Cc}\p{Bidi_C}]+/gu, ' ')
    .trim()
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@/g, '\\@')

/** The comments around one entry. */
interface Notes {
  readonly above?: string | undefined
  readonly after?: string | undefined
}

/** Data as a TypeScript literal. `notesAt` gives the comments for the entry at a path. */
export function literal(
  value: unknown,
  notesAt: (path: readonly string[], value: unknown) => Notes = () => ({}),
  path: readonly string[] = [],
): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`
  if (!isData(value)) return quote(String(value))
  const indent = '  '.repeat(path.length)
  const entries = Object.entries(value).sort(([a], [b]) => +(b === 'default') - +(a === 'default'))
  const lines = entries.map(([key, child]) => {
    const at = [...path, key]
    const { above, after } = notesAt(at, child)
    const line = `${indent}  ${keyOf(key)}: ${literal(child, notesAt, at)},${after ? ` // ${after}` : ''}\n`
    return above ? `${indent}  /** ${above} */\n${line}` : line
  })
  return lines.length > 0 ? `{\n${lines.join('')}${indent}}` : '{}'
}

/** An import as the source of a TypeScript module that defines the theme and registers it. */
export function themeModule(result: ImportResult): string {
  const { theme, descriptions, deprecations = {}, origins = {} } = result
  function notesAt(path: readonly string[], value: unknown): Notes {
    const place = placeAt(path)
    if (!place || (place.scale === 'colors' && isData(value))) return {}
    const id = place.id
    const [description = '', reason, origin] = [descriptions[id], deprecations[id], origins[id]]
    const tag = reason === undefined ? '' : ` @deprecated ${commentText(reason)}`
    return {
      above: `${description && commentText(description)}${tag}`.trim(),
      // The next import reads these, so that each token keeps its name.
      after: origin && `{${originText(origin)}}`,
    }
  }
  return sealed(`// ${MARK}. ${SEAL}.
// To change it, call extendTheme(theme, { … }) in a file of your own.
import { defineTheme } from 'huetype'

export const theme = defineTheme(${literal(theme, notesAt)})

declare module 'huetype' {
  interface Register {
    // A theme that you register yourself takes its place.
    imported: { theme: typeof theme }
  }
}
`)
}
