import type { ThemeConfig } from '../tokens/index.js'
import { assemble } from './assemble/assemble.js'
import { count, ImportError, LIMITS, overLimit } from './limits.js'
import type { Axis, Option, Token } from './model.js'
import { readDocuments } from './read/detect.js'
import { Files, type TokenSource } from './read/files.js'
import { readGenerated, type Generated } from './read/generated.js'
import type { Document } from './read/syntax.js'
import { Report } from './report.js'
import { compose } from './resolve/compose.js'
import { planModes } from './resolve/modes.js'
import { resolveTokens, type Outcome, type ResolvedMode } from './resolve/resolve.js'
import { schemeIn, toName } from './words.js'

/** Options for `importTokens`. */
export interface ImportOptions {
  /** All the files of each mode, where the files do not say. The first mode is the base. */
  readonly modes?: Readonly<Record<string, readonly TokenSource[]>>
  /** The source path of the colour for a role, in place of a guess: `{ primary: 'color.teal' }`. */
  readonly roles?: Readonly<Record<string, string>>
  /** The text of the last import's module. Its tokens keep their names. */
  readonly previous?: string
}

/** What `importTokens` found. */
export interface ImportResult {
  /** A config for `defineTheme`. */
  readonly theme: ThemeConfig
  /** The token that each dotted source path, or CSS variable, became. */
  readonly names: Readonly<Record<string, string>>
  /** What was skipped or renamed, each with its file, path and cause. */
  readonly warnings: readonly string[]
  /** How many of the warnings are about something broken, and not merely unused. */
  readonly broken: number
  /** The source's descriptions, by scale and name: `colors.brand-500`. */
  readonly descriptions: Readonly<Record<string, string>>
  /** The tokens that the source has deprecated, by scale and name, each with its reason or `''`. */
  readonly deprecations?: Readonly<Record<string, string>>
  /** The source path of each token, by scale and name. */
  readonly origins?: Readonly<Record<string, string>>
  /** The source path of the colour that plays each role, or a named shade such as `primary-on`. */
  readonly roles?: Readonly<Record<string, string>>
}

/** A mode that the user has put together. Files that have modes of their own give the nearest. */
function givenMode(files: Files, name: string, documents: readonly Document[]): Option {
  const plans = planModes(readDocuments(files, documents, false), files.report)
  const plan =
    plans.find((each) => each.name.toLowerCase() === toName(name).toLowerCase()) ??
    plans.find((each) => each.name === schemeIn(name)) ??
    plans[0]!
  return { name, sets: plan.sets.map((set) => ({ ...set, order: undefined })) }
}

/** `importTokens` with its modes as a list, which keeps its order even for names such as `2024`. */
export function importModes(
  sources: readonly TokenSource[],
  given: readonly (readonly [string, readonly TokenSource[]])[],
  roles: Readonly<Record<string, string>>,
  previous: Generated | undefined,
): Required<ImportResult> {
  const report = new Report()
  const files = new Files(report)
  const opened = files.open(sources)
  const own = given.map(([, list]) => files.open(list))
  const inModes = new Set(own.flat())
  const shared = opened.filter((document) => !inModes.has(document))
  const options = given.map(([name], index) => givenMode(files, name, [...shared, ...own[index]!]))
  const axes: Axis[] =
    given.length > 0 ? [{ name: '', options }] : readDocuments(files, shared, true)

  const plans = planModes(axes, report)
  const constants = new Map<Token, Outcome>()
  let base: Map<string, Token> | undefined
  const modes = plans.map((plan): ResolvedMode => {
    const tokens = compose(plan, base, report)
    base ??= tokens
    if (tokens.size * plans.length > LIMITS.values) {
      throw overLimit('The import', `${count(LIMITS.values, 'value')} (tokens × modes)`)
    }
    return { ...plan, outcomes: resolveTokens(tokens, constants) }
  })

  const assembled = assemble(modes, report, { roles, previous, modeOptions: files.modeOptions })
  const { warnings, brokenCount: broken } = report
  if (Object.keys(assembled.names).length === 0) {
    const named = [...sources, ...given.flatMap(([, list]) => list)]
    const places = named.map((source) => (typeof source === 'string' ? source : source.name))
    const message = `Found no tokens in ${[...new Set(places)].join(', ') || 'an empty list'}.`
    throw new ImportError([message, ...warnings].join('\n'))
  }
  return { ...assembled, warnings, broken }
}

/**
 * Reads token files as a theme. Formats are told from the content, and later files win.
 * @throws {ImportError} for a file that is missing or malformed, past a limit, or with no token.
 */
export function importTokens(
  sources: TokenSource | readonly TokenSource[],
  { modes = {}, roles = {}, previous }: ImportOptions = {},
): Required<ImportResult> {
  const last = previous === undefined ? undefined : readGenerated(previous)
  return importModes([sources].flat(), Object.entries(modes), roles, last)
}
