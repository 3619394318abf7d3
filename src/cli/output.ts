import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { stateOf } from '../io/own-format.js'
import { listOf } from '../io/report.js'
import { CommandError, say } from './terminal.js'

export interface WriteOptions {
  readonly force: boolean
  /** The files that the command has read. */
  readonly inputs: readonly string[]
  /** How to keep an edit out of the generated file. */
  readonly advice: string
  /** What replacing a file with no checksum would lose, if that can be told. */
  readonly losses?: readonly string[] | undefined
}

/** The text of the file at a path, if there is one. */
export function textAt(path: string): string | undefined {
  try {
    return fs.statSync(path).isFile() ? fs.readFileSync(path, 'utf8') : undefined
  } catch {
    return undefined
  }
}

/** Why a text must not be replaced, if it must not. */
function objectionTo(text: string, { advice, losses = [] }: WriteOptions): string | undefined {
  const state = stateOf(text)
  if (state === 'foreign') return 'exists, and huetype did not write it.'
  if (state === 'edited') return `was edited after huetype wrote it. ${advice}`
  if (state === 'intact' || losses.length === 0) return undefined
  return `has no checksum, so these differences may be your edits: ${listOf(losses, 20)}. ${advice}`
}

/** Where a write to `path` lands, once it is known to lose nothing. */
function targetOf(path: string, options: WriteOptions): string {
  if (!fs.existsSync(path)) return path
  if (!fs.statSync(path).isFile()) throw new CommandError(`${path} is not a file. Name a file.`)
  const real = fs.realpathSync(path)
  if (options.force) return real
  const objection = options.inputs.some((input) => fs.realpathSync(input) === real)
    ? 'is an input of this command.'
    : objectionTo(fs.readFileSync(real, 'utf8'), options)
  if (objection) throw new CommandError(`${path} ${objection} Pass --force to replace it.`)
  return real
}

/** An export of huetype 0.1 does not show whether it was edited, so a copy of it stays. */
function keepCopy(path: string): void {
  if (stateOf(textAt(path) ?? '') !== 'unsealed') return
  let copy = `${path}.bak`
  while (fs.existsSync(copy)) copy += '.bak'
  fs.copyFileSync(path, copy)
  say(`${path} had no checksum to show edits, so it is kept as ${copy}.`)
}

/** A reader sees the old text or the new, and never a part. */
function replace(path: string, text: string): void {
  fs.mkdirSync(dirname(path), { recursive: true })
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}.tmp`)
  try {
    const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode
    fs.writeFileSync(draft, text, { mode, flush: true })
    fs.renameSync(draft, path)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Writes texts by path. If one path is refused, none is written. */
export function writeFiles(
  files: readonly (readonly [path: string, text: string])[],
  options: WriteOptions,
): void {
  try {
    const targets = files.map(([path]) => targetOf(path, options))
    if (!options.force && !options.losses) targets.forEach(keepCopy)
    for (const [index, [, text]] of files.entries()) replace(targets[index]!, text)
  } catch (error) {
    if (error instanceof CommandError) throw error
    throw new CommandError(`Cannot write ${files[0]![0]}: ${(error as Error).message}`)
  }
}
