import JSON5 from 'json5'
import { CssSyntaxError, parse as parseCss, type Root } from 'postcss'
import { LineCounter, parseDocument, visit } from 'yaml'
import { count, ImportError, LIMITS, overLimit, tooDeep, tooMany } from '../limits.js'
import type { Condition, Token } from '../model.js'

/** A parsed file: data, a style sheet, or the tokens of a language that has to be run. */
export interface Parsed {
  readonly data?: unknown
  readonly css?: Root
  readonly isYaml?: boolean
  readonly tokens?: readonly Token[]
  /** When `tokens` apply, if not always. */
  readonly when?: Condition
}

export interface Document extends Parsed {
  readonly file: string
  /** The files inside it, if it is a bundle. */
  readonly parts?: readonly Document[]
}

const syntaxError = (file: string, line = 1, column = 1, cause: string): ImportError =>
  new ImportError(`${file}:${line}:${column}: ${cause}`)

function readJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // JSON5 is many times slower, but takes comments and trailing commas, and knows the place.
  }
  try {
    return JSON5.parse(text)
  } catch (error) {
    const { lineNumber, columnNumber, message } = error as Error & Record<string, number>
    const cause = message.replace(/^JSON5: | at \d+:\d+$/g, '')
    throw syntaxError(file, lineNumber, columnNumber, cause)
  }
}

function readYaml(file: string, text: string): unknown {
  // The parser recurses, and is slow to find out that it cannot.
  if (/(?:[[{]\s*(?:[\w"$-]+: *)?){101}|(?:- +){101}|^ {1000}/m.test(text)) throw tooDeep(file)
  const lineCounter = new LineCounter()
  // Checking that keys are unique takes quadratic time.
  const options = { lineCounter, merge: true, uniqueKeys: false, prettyErrors: false }
  const document = parseDocument(text, { ...options, logLevel: 'error' })
  const at = (offset: number, cause: string): ImportError => {
    const { line, col } = lineCounter.linePos(offset)
    return syntaxError(file, line, col, cause)
  }
  const [error] = document.errors
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(file)
  if (error?.code === 'MULTIPLE_DOCS') throw at(error.pos[0], 'Expected one YAML document a file')
  if (error) throw at(error.pos[0], error.message)

  const tooManyAliases = overLimit(file, count(LIMITS.yamlAliases, 'YAML alias expansion'))
  const anchors = new Set<string | undefined>()
  let aliases = 0
  visit(document, {
    Alias(_, { source, range }) {
      if (!anchors.has(source)) throw at(range?.[0] ?? 0, `Unknown anchor &${source}`)
      if (++aliases > LIMITS.yamlAliases) throw tooManyAliases
    },
    Collection: (_, node) => void anchors.add(node.anchor),
    Scalar(place, node) {
      anchors.add(node.anchor)
      // The shade `050` is a name, not the number 50.
      if (place === 'key' && typeof node.value === 'number') node.value = node.source
    },
  })
  try {
    return document.toJS({ maxAliasCount: LIMITS.yamlAliases })
  } catch (cause) {
    if (cause instanceof RangeError) throw tooDeep(file)
    if (cause instanceof ReferenceError) throw tooManyAliases
    throw new ImportError(`${file}: ${(cause as Error).message}`)
  }
}

/** What may hold two slashes, and last a Sass comment, which people also write in CSS. */
const SLASHES =
  /\\.|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|\/\*[^]*?(?:\*\/|$)|url\([^)"']*|(?<![^\s;{}])\/\/.*/gi

function readCss(file: string, text: string): Root {
  const plain = text.includes('//')
    ? text.replace(SLASHES, (found) => (found.startsWith('//') ? '' : found))
    : text
  try {
    return parseCss(plain, { map: false })
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    throw syntaxError(file, error.line, error.column, error.reason)
  }
}

/** Refuses data that later steps could not walk in reasonable time or stack. */
function checkSize(file: string, data: unknown): void {
  let nodes = 0
  const walk = (value: unknown, level: number): void => {
    if (++nodes > LIMITS.nodes) throw overLimit(file, count(LIMITS.nodes, 'value'))
    if (typeof value !== 'object' || value === null) return
    if (level > LIMITS.levels) throw tooDeep(file)
    for (const child of Object.values(value)) walk(child, level + 1)
  }
  walk(data, 1)
}

/** Each of these stands in a file about once for each token. */
const TOKEN_MARKS = [/\$value["']?\s*:/g, /\bvalue["']?\s*:\s*["']/g, /["']#[\da-f]{3}/gi]

/** Refuses a file of too many tokens unparsed, since YAML and JSON5 are slow to parse. */
function checkMarks(file: string, text: string): void {
  for (const mark of TOKEN_MARKS) {
    let found = 0
    for (const _ of text.matchAll(mark)) if (++found > LIMITS.tokens) throw tooMany(file)
  }
}

/** The text from its first character that is neither space nor part of a comment. */
function afterComments(text: string): string {
  const gap = /\s+|\/\/.*|\/\*[^]*?\*\//y
  let start = 0
  while (gap.test(text)) start = gap.lastIndex
  return text.slice(start, start + 1000)
}

function syntaxOf(file: string, text: string): 'json' | 'yaml' | 'css' {
  const start = afterComments(text)
  if (/\.ya?ml$/i.test(file) && !/^\s*\/[/*]/.test(text)) return 'yaml'
  if (/^(?:\{|\[\s*(?:[[{"'/\]]|$))/.test(start)) return 'json'
  if (/^[@:.*]|^\[[\w-]+[\]=~|^*]|^(?:html|body)\b[^\n:]*[{,]/.test(start)) return 'css'
  if (/\.(?:p|s|post)?css$/i.test(file)) return 'css'
  if (/\.json[5c]?$/i.test(file) && !/^(?:---|#|[\w$-]+:\s)/.test(start)) return 'json'
  return /[{;]\s*--[\w-]+\s*:/.test(text) ? 'css' : 'yaml'
}

/** Parses JSON, JSON5, YAML or CSS, going by the content first and the extension second. */
export function parseText(file: string, text: string): Parsed {
  if (!text.trim()) return {}
  const syntax = syntaxOf(file, text)
  if (syntax === 'css') return { css: readCss(file, text) }
  checkMarks(file, text)
  const data = syntax === 'json' ? readJson(file, text) : readYaml(file, text)
  checkSize(file, data)
  return { data, isYaml: syntax === 'yaml' }
}
