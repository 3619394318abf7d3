import { count } from '../io/limits.js'
import { checkContrast } from '../tokens/index.js'
import { loadTheme } from './load-theme.js'
import { onlyArgument, readArguments, say } from './terminal.js'

/** `huetype check`. */
export async function run(args: string[]): Promise<number> {
  const path = onlyArgument(readArguments(args, {}).positionals, 'a theme file')
  const { theme } = await loadTheme(path)
  const problems = checkContrast(theme)
  if (problems.length === 0) {
    process.stdout.write(`Every pair reaches WCAG AA in ${Object.keys(theme.modes).join(', ')}.\n`)
    return 0
  }
  process.stdout.write(problems.map(({ message }) => `${message}\n`).join(''))
  say(`${path}: ${count(problems.length, 'pair')} below WCAG AA.`, 'error')
  return 1
}
