import { count } from './limits.js'

/** Thrown for one token that cannot be read. It is no `Error`, as a stack would only cost time. */
export class Fault {
  constructor(readonly cause: string) {}
}

/** Gives up on the token at hand. */
export function fail(cause: string): never {
  throw new Fault(cause)
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  let budget = 50
  // Values share their parts, so one that is small in memory can be vast as text.
  const text = JSON.stringify(value, (_, part: unknown) => (budget-- > 0 ? part : undefined)) ?? ''
  return text.length > 80 ? `${text.slice(0, 79)}…` : text
}

/** Up to this many warnings of one kind, from one file, each have a line. */
const MOST_LINES = 10

/** How many of a longer run still do. */
const EXAMPLES = 3

/** The rest of the run is named, up to a length past which no one reads. */
const MOST_NAMES = 500

/** Names as a list, cut off after `most`. */
export const listOf = (names: readonly string[], most: number): string =>
  names.slice(0, most).join(', ') +
  (names.length > most ? ` and ${(names.length - most).toLocaleString('en')} more` : '')

interface Warning {
  readonly key: string
  readonly line: string
}

/** Warnings of one kind from one file, by what tells them apart. */
interface Run {
  readonly warnings: Map<string, Warning>
  /** The start of the line that stands for `amount` of them. */
  readonly summary: (amount: number) => string
}

function fold({ warnings, summary }: Run): string[] {
  const all = [...warnings.values()]
  if (all.length <= MOST_LINES) return all.map(({ line }) => line)
  const keys = new Set(all.slice(EXAMPLES).map(({ key }) => key))
  const examples = all.slice(0, EXAMPLES).map(({ line }) => line)
  return [...examples, `${summary(keys.size)}: ${listOf([...keys], MOST_NAMES)}.`]
}

/** A cause without the values and names in it. */
const kindOf = (cause: string): string =>
  / is (?:a gradient, )?not an? [a-z ]+$|does not exist$|is broken$|reference cycle|no \$?value/.exec(
    cause,
  )?.[0] ?? cause

/** Collects the warnings of one import, each once, and folds those that repeat. */
export class Report {
  readonly #broken = new Map<string, Run>()
  readonly #renamed = new Map<string, Run>()
  readonly #notes = new Set<string>()
  readonly #skipped = new Map<string, { file: string; why: string; keys: Set<string> }>()

  /** Something is wrong in a file: `--strict` fails on it. */
  broken(file: string, path: string, cause: string, mode?: string): void {
    const kind = `${file}\n${kindOf(cause)}`
    const run = this.#broken.get(kind) ?? {
      warnings: new Map(),
      summary: (amount) => `${file}: skipped ${count(amount, 'more token')} for a like cause`,
    }
    this.#broken.set(kind, run)
    const id = `${path}\n${cause}`
    const line = `${file}: ${path}: skipped${mode ? ` in mode ${mode}` : ''}: ${cause}.`
    if (!run.warnings.has(id)) run.warnings.set(id, { key: path, line })
  }

  /** A token did not get the name that its path gives. */
  renamed(file: string, key: string, why: string, name: string): void {
    const run = this.#renamed.get(file) ?? {
      warnings: new Map(),
      summary: (amount) => `${file}: renamed ${count(amount, 'more token')}`,
    }
    this.#renamed.set(file, run)
    const line = `${file}: ${key} ${why}, so it is $${name}.`
    run.warnings.set(key, { key: `${key} to $${name}`, line })
  }

  /** A sound token has no place in a theme. */
  skipped(file: string, key: string, why: string): void {
    const group = this.#skipped.get(`${file}\n${why}`) ?? { file, why, keys: new Set() }
    this.#skipped.set(`${file}\n${why}`, group)
    group.keys.add(key)
  }

  note(message: string): void {
    this.#notes.add(message)
  }

  get brokenCount(): number {
    return [...this.#broken.values()].reduce((sum, { warnings }) => sum + warnings.size, 0)
  }

  get warnings(): string[] {
    const skipped = [...this.#skipped.values()].map(
      ({ file, why, keys }) =>
        `${file}: skipped ${count(keys.size, 'token')} ${why}: ${[...keys].join(', ')}.`,
    )
    const [broken, renamed] = [[...this.#broken.values()], [...this.#renamed.values()]]
    return [...broken.flatMap(fold), ...this.#notes, ...renamed.flatMap(fold), ...skipped]
  }
}
