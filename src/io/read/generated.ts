import JSON5 from 'json5'
import { dig, fields, isData } from '../model.js'
import { placeAt, type Place } from '../place.js'

// Reads a theme's text without running it: what an import wrote, or the comments in any theme.

/** A token as a theme file has it. */
export interface Written {
  readonly place: Place
  readonly mode?: string | undefined
  /** Absent for a group, and for a value that is not plain text. */
  readonly value?: string | undefined
  /** The source path in the comment after it. */
  readonly origin?: string | undefined
  readonly description?: string | undefined
  readonly deprecated?: string | undefined
}

export interface Generated {
  readonly tokens: readonly Written[]
  /** The name of each source path, if it is the output of `--json`. */
  readonly names?: ReadonlyMap<string, string>
  /** All of a module that is no entry of an object and no comment on one. */
  readonly rest: string
}

type Entry = Omit<Written, 'place' | 'mode' | 'origin'> & { path: string[]; origin?: string }

const STRING = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`

/** A doc comment, an origin, another comment, a key with its text or bracket, a string, a brace. */
const PIECE = RegExp(
  String.raw`/\*\*([^]*?)(?:\*/|$)|// \{(.*)\}|//.*|/\*[^]*?(?:\*/|$)|((?<![\w$])[\w$]+|${STRING})\s*:\s*(${STRING}|\{)?|${STRING}|[{}]`,
  'g',
)

function unquote(text: string): string {
  if (!/^['"]/.test(text)) return text
  try {
    return text.includes('\\') ? JSON5.parse<string>(text) : text.slice(1, -1)
  } catch {
    return text.slice(1, -1)
  }
}

function readComment(text: string): Pick<Written, 'description' | 'deprecated'> {
  const [description, deprecated] = text
    .replace(/^[ \t]*\*(?!\S)/gm, '')
    .split(/(?<!\S)@deprecated\b/)
    .map((part) =>
      part
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/\\(?=@)|(?<=\*)\\(?=\/)/g, ''),
    )
  return { description: description || undefined, deprecated }
}

/** No theme is nested deeper than a shade of a colour in a mode. */
const DEEPEST = 5

function entriesOfModule(text: string): [Entry[], rest: string] {
  const entries: Entry[] = []
  const open: (Entry | undefined)[] = []
  let comment: string | undefined
  let last: Entry | undefined
  const read = (piece: string, doc?: string, origin?: string, key?: string, value?: string) => {
    if (doc !== undefined) comment = doc
    else if (origin !== undefined && last) last.origin = origin
    else if (piece === '{') open.push(undefined)
    else if (piece === '}') last = open.pop()
    else if (key === undefined) return piece
    else {
      last = {
        path: [...(open.at(-1)?.path.slice(0, DEEPEST) ?? []), unquote(key)],
        value: value === '{' ? undefined : value && unquote(value),
        ...(comment !== undefined && readComment(comment)),
      }
      entries.push(last)
      if (value === '{') open.push(last)
      if (value === undefined) return ((comment = undefined), piece)
    }
    if (doc === undefined) comment = undefined
    return ''
  }
  return [entries, text.replace(PIECE, read)]
}

const entriesOfData = (data: unknown, path: string[] = []): Entry[] =>
  fields(path.length < DEEPEST ? data : undefined).flatMap(([key, child]) => [
    { path: [...path, key], value: typeof child === 'string' ? child : undefined },
    ...entriesOfData(child, [...path, key]),
  ])

function tokensOf(entries: readonly Entry[]): Written[] {
  return entries.flatMap(({ path, ...details }) => {
    const mode = path[0] === 'modes' ? path[1] : undefined
    const keys = mode === undefined ? path : path.slice(2)
    const place = keys.every((key) => /^[\w-]+$/.test(key)) ? placeAt(keys) : undefined
    const isGroup = details.value === undefined && place?.scale === 'colors'
    const isNoted = details.description ?? details.deprecated
    return place && (!isGroup || isNoted !== undefined) ? { place, mode, ...details } : []
  })
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text.trim())
  } catch {
    return undefined
  }
}

/** Reads a theme module, or the output of `import --json`. */
export function readGenerated(text: string): Generated {
  const data = parsedJson(text)
  if (isData(data)) {
    const names = fields(data.names).map(([path, name]) => [path, String(name).slice(1)] as const)
    const others = Object.keys(data).filter((key) => !/^(?:theme|names|warnings)$/.test(key))
    const tokens = tokensOf(entriesOfData(dig(data, 'theme')))
    return { tokens, names: new Map(names), rest: data.theme ? others.join() : '' }
  }
  const [entries, rest] = entriesOfModule(text)
  return { tokens: tokensOf(entries), rest }
}
