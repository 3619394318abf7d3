import { dirname, isAbsolute, join, resolve } from 'pathe'
import { isQuery } from '../../tokens/guard.js'
import { count, ImportError, LIMITS, overLimit, tooMany } from '../limits.js'
import { dig, fields, type TokenSet } from '../model.js'
import type { ModeOptions } from '../own-format.js'
import { fail, listOf, type Report } from '../report.js'
import { unbundle } from './bundle.js'
import { installedFile, isFile, onDisk } from './disk.js'
import { readModule } from './module.js'
import { isSassFile, readSass, type SassFile } from './sass.js'
import type { Document } from './syntax.js'

/**
 * The path of a token file or of a folder of them, a file's name and text, or a name and an object,
 * such as a module's exports.
 */
export type TokenSource =
  | string
  | { readonly name: string; readonly text: string }
  | { readonly name: string; readonly data: unknown }

/** Whether a file is code, which has to be run. */
export const isModuleFile = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file)

const TOKEN_FILE = /\.(?:json[5c]?|tokens|ya?ml|css)$/i
const NOT_TOKENS = /^(?:\.|node_modules$|package(?:-lock)?\.json$|[jt]sconfig\b|pnpm-)/

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

function filesIn(folder: string): string[] {
  return onDisk(folder, (fs) => fs.readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !NOT_TOKENS.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return filesIn(path)
      return path
    })
}

/** The files of one import. It parses each once, and holds them all to the limits. */
export class Files {
  /** Sets that are only there to be referred to. */
  readonly hidden = new Map<Document, TokenSet[]>()
  /** The documents that another has pulled in. */
  readonly linked = new Set<Document>()
  /** What huetype's own exports say of their modes. */
  readonly modeOptions = new Map<string, ModeOptions>()
  readonly #documents = new Map<string, Document>()
  readonly #sass: SassFile[] = []
  #bytes = 0
  #steps = 0

  constructor(readonly report: Report) {}

  open(sources: readonly TokenSource[]): Document[] {
    const documents = sources.flatMap((source) => {
      if (typeof source !== 'string') {
        if (!('text' in source)) return readModule(source.name, source.data, this.report)
        this.#spend(source.name, source.text.length)
        return [this.#add(source.name, source.text)]
      }
      const isFolder = onDisk(source, (fs) => fs.statSync(source).isDirectory())
      if (!isFolder && isModuleFile(source)) {
        throw new ImportError(`${source}: this is code. Import it, and pass { name, data }.`)
      }
      return (isFolder ? this.#tokenFilesIn(source) : [source]).map((file) => this.#read(file))
    })
    return [...new Set(documents)].flatMap((document) => document.parts ?? document)
  }

  /** The local file that `from` names, if there is one. */
  find(from: Document, path: string): Document | undefined {
    const file = isAbsolute(path) ? path : join(dirname(from.file), path)
    // On Windows, two leading slashes name another machine.
    if (/^[/\\]{2}/.test(path)) return undefined
    const found = this.#documents.get(resolve(file)) ?? (isFile(file) ? this.#read(file) : null)
    if (found && found !== from) this.linked.add(found)
    return found ?? undefined
  }

  /** A file of an installed package, as `from` would import it. */
  findInstalled(from: Document, specifier: string): Document | undefined {
    const file = installedFile(resolve(from.file), specifier)
    return file && TOKEN_FILE.test(file) ? this.find(from, file) : undefined
  }

  /** The file that a `$ref` names. */
  follow(from: Document, address: string): Document {
    if (/^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i.test(address)) {
      fail(`${address} is not a local path, and nothing is fetched`)
    }
    return this.find(from, address) ?? fail(`there is no file ${address}`)
  }

  /** Takes note of the `modes` of an export's `OwnSettings`, which may be of any shape. */
  noteModes(modes: unknown): void {
    for (const [name, options] of fields(modes)) {
      const [bases, media] = [dig(options, 'extends'), dig(options, 'media')]
      this.modeOptions.set(name, {
        ...(Array.isArray(bases) && { extends: bases.map(String) }),
        ...(isQuery(media) && { media: media as string }),
      })
    }
  }

  /** Counts work that references can multiply. */
  step(file: string): void {
    if (++this.#steps > LIMITS.nodes) throw overLimit(file, count(LIMITS.nodes, 'value'))
  }

  checkCount(file: string, tokens: number): void {
    if (tokens > LIMITS.tokens) throw tooMany(file)
  }

  /** Code is never run because a folder holds it, and Sass beside other tokens is often built. */
  #tokenFilesIn(folder: string): string[] {
    const all = filesIn(folder)
    const plain = all.filter((file) => TOKEN_FILE.test(file))
    const chosen = plain.length > 0 ? plain : all.filter(isSassFile)
    const left = all.filter((file) => isModuleFile(file) || (plain[0] && isSassFile(file)))
    if (left.length > 0) {
      this.report.note(
        `${folder}: left out ${count(left.length, 'file')} of code or Sass. To import one, name it: ${listOf(left, 20)}.`,
      )
    }
    return chosen
  }

  #spend(file: string, bytes: number): void {
    this.#bytes += bytes
    if (this.#bytes > LIMITS.bytes) throw overLimit(file, `${LIMITS.bytes / 2 ** 20} MB`)
  }

  #read(file: string): Document {
    const known = this.#documents.get(resolve(file))
    if (known) return known
    const stats = onDisk(file, (fs) => fs.statSync(file))
    if (stats.isCharacterDevice()) throw new ImportError(`${file}: a device is not a token file.`)
    this.#spend(file, stats.size)
    const bytes = onDisk(file, (fs) => fs.readFileSync(file))
    // A pipe has no size until it is read.
    this.#spend(file, bytes.length - stats.size)
    return this.#add(file, this.#decode(file, bytes))
  }

  #decode(file: string, bytes: Buffer): string {
    if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') {
      throw new ImportError(`${file}: this is a zip archive. Unpack it and import the folder.`)
    }
    try {
      return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    } catch {
      const damaged = new TextDecoder(encodingOf(bytes)).decode(bytes)
      const lost = damaged.split('\uFFFD').length - 1
      const sound = damaged.replace(/\p{ASCII}+/gu, '').length - lost
      if (sound >= lost || encodingOf(bytes) !== 'utf-8') {
        this.report.note(`${file}: ${count(lost, 'character')} could not be decoded.`)
        return damaged
      }
      this.report.note(`${file}: not UTF-8 or UTF-16, so it was read as Windows-1252.`)
      return new TextDecoder('windows-1252').decode(bytes)
    }
  }

  #add(file: string, text: string): Document {
    const clean = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
    if (clean.includes('\0')) throw new ImportError(`${file}: this is not a text file.`)
    const source = { file, text: clean }
    const parsed = isSassFile(file) ? readSass(source, this.#sass) : unbundle(file, clean)
    if (isSassFile(file)) this.#sass.push(source)
    const document = { file, ...parsed }
    this.#documents.set(resolve(file), document)
    return document
  }
}
