import { readFileSync } from 'node:fs'
import { CommandError, say, UsageError } from './terminal.js'

interface Command {
  readonly usage: string
  readonly help: string
  /** Loaded on demand, so that each command pays only for its own libraries. */
  readonly load: () => Promise<{ run: (args: string[]) => number | Promise<number> }>
}

const FORCE =
  '  --force                 Replace a file that was edited, or that huetype did not write'

const COMMANDS = new Map<string, Command>(
  Object.entries({
    import: {
      usage: '<files or folder…> [options]',
      help: `Turn DTCG, Style Dictionary, Tokens Studio, Figma, CSS, Sass or palette files into a theme.
A JavaScript or TypeScript module that you name, such as a Tailwind config, is run.
  --mode name=file,file   All the files of one mode. Repeat it; the first is the base
  --role primary=path     The colour for a role, in place of the guess. Repeat it for each
  -o, --out theme.ts      Write to a file, not to stdout. Its tokens keep their names
  --check                 Write nothing, and exit 1 if that file is out of date
  --json                  Give { theme, names, warnings }, not a module
  --strict                Exit 1, and write nothing, if a token is broken
${FORCE}`,
      load: () => import('./import.js'),
    },
    export: {
      usage: '<theme.ts> --format css|tailwind|dtcg [options]',
      help: `Write a theme as a style sheet, a Tailwind 4 sheet or DTCG 2025.10.
  -o, --out path          Write to a file, not to stdout. For dtcg, a folder gets a file per mode
${FORCE}`,
      load: () => import('./export.js'),
    },
    check: {
      usage: '<theme.ts>',
      help: 'List the pairs of colours that are below WCAG AA, and exit 1 if there is one.',
      load: () => import('./check.js'),
    },
    scale: {
      usage: '<color>',
      help: "Show the eleven shades of a colour, as swatches and as code. Quote a hex: '#518ae3'.",
      load: () => import('./scale.js'),
    },
  }),
)

const helpOf = ([name, { usage, help }]: [string, Command]): string =>
  `huetype ${name} ${usage}\n${help.replace(/^/gm, '  ')}\n`

const HELP = `Usage: huetype <command> [options]

${[...COMMANDS].map(helpOf).join('\n')}
huetype --help, huetype --version
`

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  const print = (text: string): number => (process.stdout.write(text), 0)
  if (name === undefined) return (say(HELP.trimEnd()), 2)
  if (/^(?:--help|-h|help)$/.test(name)) return print(HELP)
  if (/^(?:--version|-v)$/.test(name)) return print(`${version()}\n`)
  const command = COMMANDS.get(name)
  if (!command) {
    throw new UsageError(`Unknown command ${name}. Use ${[...COMMANDS.keys()].join(', ')}.`)
  }
  if (args.includes('--help') || args.includes('-h'))
    return print(`Usage: ${helpOf([name, command])}`)
  return (await command.load()).run(args)
}

/** Runs a command line, and gives the exit code: 1 for a failure, 2 for wrong usage. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args)
  } catch (error) {
    // Anything else is a fault in huetype, whose stack is worth having.
    if (!(error instanceof CommandError) && (error as Error).name !== 'ImportError') throw error
    const isUsage = error instanceof UsageError
    say(`${(error as Error).message}${isUsage ? ' See huetype --help.' : ''}`, 'error')
    return isUsage ? 2 : 1
  }
}
