import { existsSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { readGenerated } from '../io/read/generated.js'
import { exportCss, exportTailwind } from '../io/write/css.js'
import { exportDtcg, type DtcgOptions } from '../io/write/dtcg.js'
import type { Theme } from '../tokens/index.js'
import { loadTheme } from './load-theme.js'
import { textAt, writeFiles } from './output.js'
import { onlyArgument, OUTPUT_OPTIONS, readArguments, say, UsageError } from './terminal.js'

const isFolder = (path: string): boolean =>
  existsSync(path) ? statSync(path).isDirectory() : extname(path) === '' || /[/\\]$/.test(path)

/** What the doc comments in a theme's files say of its tokens. */
function notesIn(files: readonly string[]): DtcgOptions {
  const descriptions: Record<string, string> = {}
  const deprecations: Record<string, string> = {}
  const texts = files
    .map((file) => textAt(file) ?? '')
    .filter((it) => /(?:define|extend)Theme/.test(it))
  for (const { place, mode, description, deprecated } of texts.flatMap(
    (it) => readGenerated(it).tokens,
  )) {
    if (description && !mode) descriptions[place.id] = description
    if (deprecated !== undefined && !mode) deprecations[place.id] = deprecated
  }
  return { descriptions, deprecations }
}

/** Each format's files, as paths and texts. With no `out`, there is one. */
const FORMATS = new Map<
  string,
  (theme: Theme, out: string, files: readonly string[]) => [string, string][]
>([
  ['css', (theme, out) => [[out, exportCss(theme)]]],
  ['tailwind', (theme, out) => [[out, exportTailwind(theme)]]],
  [
    'dtcg',
    (theme, out, sources) => {
      const split = out !== '' && isFolder(out)
      const { files, warnings } = exportDtcg(theme, { split, ...notesIn(sources) })
      for (const warning of warnings) say(warning, 'warning')
      return Object.entries(files).map(([name, text]) => [split ? join(out, name) : out, text])
    },
  ],
])

/** `huetype export`. */
export async function run(args: string[]): Promise<number> {
  const options = { ...OUTPUT_OPTIONS, format: { type: 'string' } } as const
  const { values, positionals } = readArguments(args, options)
  const { format = '', out = '', force = false } = values
  const path = onlyArgument(positionals, 'a theme file')
  const write = FORMATS.get(format)
  if (!write) {
    throw new UsageError(
      `${format && `Unknown format ${format}. `}Pass --format css, tailwind or dtcg.`,
    )
  }
  const loaded = await loadTheme(path)
  const files = write(loaded.theme, out, loaded.files)
  if (out) {
    const advice = 'Put your own changes in the theme, or in another file.'
    writeFiles(files, { force, inputs: [path], advice })
    say(`Wrote ${files.map(([file]) => file).join(', ')}.`)
  } else process.stdout.write(files[0]![1])
  return 0
}
