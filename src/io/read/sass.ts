import { dirname, resolve } from 'pathe'
import type * as Sass from 'sass'
import { parseColor } from '../../tokens/color.js'
import { ImportError, LIMITS, tooDeep, tooMany } from '../limits.js'
import { Reference, type Token } from '../model.js'
import { colorText } from '../value/color.js'
import { builtIn, installedModule } from './disk.js'
import { parseText, type Parsed } from './syntax.js'

/** A Sass file's name and text. */
export interface SassFile {
  readonly file: string
  readonly text: string
}

export const isSassFile = (file: string): boolean => /\.s[ac]ss$/i.test(file)

/** The team's own compiler: the one beside their file, their project, or huetype. */
const compilerFor = (file: string): typeof Sass | undefined =>
  installedModule(
    [resolve(file), resolve('package.json'), import.meta.url],
    'sass',
    'sass-embedded',
  )

/** Where Sass finds the files that it is given as text. */
const GIVEN = 'huetype:'

type Variables = Map<string, Sass.Value>

/** Compiles files as one module. `@import` is the one way in which they share their variables. */
function compile(sass: typeof Sass, files: readonly SassFile[]): [Variables, css: string] {
  const { pathToFileURL } = builtIn('node:url')!
  const { file } = files.at(-1)!
  const variables: Variables = new Map()
  const take = ([map]: Sass.Value[]): Sass.Value => {
    for (const [name, value] of map!.assertMap().contents) {
      variables.set(name.assertString().text, value)
    }
    return sass.sassNull
  }
  const given = new Map<string, Sass.ImporterResult>(
    files.map((each, index) => [
      `${GIVEN}${index}`,
      { contents: each.text, syntax: /\.sass$/i.test(each.file) ? 'indented' : 'scss' },
    ]),
  )
  const imports = [...given.keys()].map((url) => `@import '${url}';`).join('')
  given.set(`${GIVEN}all`, { contents: imports, syntax: 'scss' })
  const folders = [...new Set(files.map((each) => dirname(resolve(each.file))))]
  const packages = folders.flatMap((folder) =>
    folder.split('/').map((_, end, steps) => `${steps.slice(0, end + 1).join('/')}/node_modules`),
  )
  // Bundlers write a package as `~name`.
  const tilde: Sass.FileImporter<'sync'> = {
    findFileUrl(url) {
      const [, name, rest] = /^~((?:@[^/]+\/)?[^/]+)(.*)$/.exec(url) ?? []
      const { existsSync } = builtIn('node:fs')!
      const folder = name && packages.findLast((each) => existsSync(`${each}/${name}`))
      return folder ? pathToFileURL(`${folder}/${name}${rest}`) : null
    },
  }
  const entry = `@use 'sass:meta'; @use '${GIVEN}${files.length > 1 ? 'all' : 0}' as tokens;
    $_: huetype-take(meta.module-variables('tokens'));`
  try {
    const { css } = sass.compileString(entry, {
      functions: { 'huetype-take($variables)': take },
      importers: [
        {
          canonicalize: (url) => (given.has(url) ? new URL(url) : null),
          load: (url) => given.get(url.href)!,
        },
        tilde,
        ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(folders.at(-1))] : []),
      ],
      loadPaths: [...folders.reverse(), ...packages.reverse()],
      logger: sass.Logger.silent,
      charset: false,
    })
    return [variables, css]
  } catch (error) {
    const { sassMessage, span, message } = error as Sass.Exception
    const url = span?.url?.href ?? ''
    const source = url.startsWith('file:')
      ? builtIn('node:url')!.fileURLToPath(url)
      : (files[Number(url.slice(GIVEN.length))]?.file ?? file)
    const at = span ? `:${span.start.line + 1}:${span.start.column + 1}` : ''
    const hint = sassMessage?.startsWith('Undefined')
      ? ' Name the files that it needs before it.'
      : ''
    throw new ImportError(`${source}${at}: ${sassMessage ?? message}${hint}`)
  }
}

/** `$link: $blue !default;` */
const ALIAS = /^[ \t]*\$([\w-]+)\s*:\s*\$([\w-]+)\s*(?:!default\s*)?(?:;|$)/gm

function tokensOf(
  sass: typeof Sass,
  { file, text }: SassFile,
  own: Variables,
  all: Variables,
): Token[] {
  const aliases = new Map(
    Array.from(text.matchAll(ALIAS), ([, name, target]) => [name!, target!.replaceAll('_', '-')]),
  )
  const textOf = (value: Sass.Value): string => {
    const given =
      value instanceof sass.SassString ? value.text : value.realNull ? String(value) : ''
    // Sass spells a computed colour in per cent.
    const color = /^rgba?\([^)]*%/.test(given) ? parseColor(given) : undefined
    if (color) return colorText(color)
    // An inlined image can hold what looks like a reference.
    return /^\s*url\(/i.test(given) ? 'url()' : given.replace(/^\((.*)\)$/s, '$1')
  }
  const tokens: Token[] = []
  function add(key: string, path: string[], value: Sass.Value, alias?: string): void {
    if (path.length > LIMITS.levels) throw tooDeep(file)
    if (tokens.length > LIMITS.tokens) throw tooMany(file)
    if (value instanceof sass.SassMap) {
      for (const [name, child] of value.contents) {
        add(`${key}.${textOf(name)}`, [...path, textOf(name)], child)
      }
      return
    }
    const isAlias = alias !== undefined && all.get(alias)?.equals(value)
    const written = isAlias ? new Reference(`$${alias}`, textOf(value)) : textOf(value)
    tokens.push({ key, path, file, value: written, listedAs: key.slice(1) })
  }
  for (const [name, value] of own) add(`$${name}`, name.split('-'), value, aliases.get(name))
  return tokens
}

/**
 * Reads a Sass file's variables and maps, and the CSS that it gives.
 * @param before the Sass files named before it, whose variables and functions it may need.
 */
export function readSass(source: SassFile, before: readonly SassFile[]): Parsed {
  const { file, text } = source
  const sass = compilerFor(file)
  if (!sass) {
    if (!/\$[\w-]|@(?:use|forward)\b/.test(text)) return parseText(file, text)
    throw new ImportError(
      `${file}: reading Sass takes its compiler. Run: npm install --save-dev sass`,
    )
  }
  let earlier: [Variables, string] = [new Map(), '']
  let compiled: [Variables, string]
  try {
    compiled = compile(sass, [source])
  } catch (error) {
    if (before.length === 0) throw error
    compiled = compile(sass, [...before, source])
    earlier = compile(sass, before)
  }
  const [all, css] = compiled
  const own = new Map([...all].filter(([name, value]) => !earlier[0].get(name)?.equals(value)))
  return {
    tokens: tokensOf(sass, source, own, all),
    css: css === earlier[1] ? undefined : parseText('sass.css', css).css,
  }
}
