import { changesBetween, lostBetween } from '../io/changes.js'
import { CHOICES } from '../io/assemble/chosen-roles.js'
import { importModes, type ImportResult } from '../io/import-tokens.js'
import { count } from '../io/limits.js'
import { SEAL, sealed, stateOf, unformatted } from '../io/own-format.js'
import { isFile } from '../io/read/disk.js'
import { isModuleFile, type TokenSource } from '../io/read/files.js'
import { readGenerated } from '../io/read/generated.js'
import { exportDtcg } from '../io/write/dtcg.js'
import { themeModule } from '../io/write/module.js'
import { suggest } from '../tokens/nearest.js'
import { ADVICE, sayChanges, sayRoles, sayTakeovers, sayWritten } from './import-summary.js'
import { textAt, writeFiles } from './output.js'
import { CommandError, OUTPUT_OPTIONS, readArguments, say, UsageError } from './terminal.js'

function readModes(given: readonly string[]): [string, string[]][] {
  const modes = new Map<string, string[]>()
  for (const text of given) {
    const [, name, list = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? []
    const files = list
      .split(',')
      .map((file) => file.trim())
      .filter(Boolean)
    if (!name || files.length === 0) throw new UsageError(`--mode ${text}: write name=file,file.`)
    modes.set(name, [...(modes.get(name) ?? []), ...files])
  }
  return [...modes]
}

function readRoles(given: readonly string[]): Record<string, string> {
  const roles = given.map((text) => {
    const [, role, path] = /^([^=]+)=(.+)$/s.exec(text) ?? []
    if (!role)
      throw new UsageError(`--role ${text}: write role=path, as in primary=color.brand.500.`)
    if (CHOICES.includes(role)) return [role, path]
    throw new UsageError(`--role ${text}: unknown role.${suggest(role, CHOICES)}`)
  })
  return Object.fromEntries(roles)
}

/** Runs the modules among some paths, each once. Only what the command line names gets here. */
async function sourcesOf(paths: readonly string[]): Promise<Map<string, TokenSource>> {
  const sources = new Map<string, TokenSource>()
  for (const name of new Set(paths)) {
    if (!isModuleFile(name) || !isFile(name)) continue
    const { loadModule, themeIn } = await import('./load-theme.js')
    const loaded = await loadModule(name)
    const theme = themeIn(loaded)
    const { default: main, 'module.exports': _, ...named } = loaded.exports
    // CommonJS gives its exports twice: as the default, and one by one.
    const others = Object.entries(named).filter(([key]) => !(key in Object(main)))
    const hasTheme = others.some(([key]) => /theme/i.test(key))
    const data = hasTheme && main ? { ...named, default: main } : (main ?? named)
    const text = theme && Object.values(exportDtcg(theme).files)[0]
    sources.set(name, text ? { name, text } : { name, data })
  }
  return sources
}

function jsonOf({ theme, names, warnings }: ImportResult, toFile: boolean): string {
  const data = { ...(toFile && { seal: SEAL }), theme, names, warnings }
  const text = `${JSON.stringify(data, undefined, 2)}\n`
  return toFile ? sealed(text) : text
}

/** `huetype import`. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, {
    ...OUTPUT_OPTIONS,
    mode: { type: 'string', multiple: true },
    role: { type: 'string', multiple: true },
    json: { type: 'boolean' },
    strict: { type: 'boolean' },
    check: { type: 'boolean' },
  })
  const { out, force = false } = values
  const modes = readModes(values.mode ?? [])
  const roles = readRoles(values.role ?? [])
  const inputs = [...positionals, ...modes.flatMap(([, files]) => files)]
  if (inputs.length === 0) throw new UsageError('Name the files or the folder to import.')
  if (values.check && !out)
    throw new UsageError('--check needs the file to compare: --out theme.ts.')

  const modules = await sourcesOf(inputs)
  const open = (paths: string[]): TokenSource[] => paths.map((path) => modules.get(path) ?? path)
  const old = out === undefined ? undefined : textAt(out)
  const state = stateOf(old ?? '')
  const previous = state === 'foreign' ? undefined : readGenerated(old!)
  const given = modes.map(([name, files]) => [name, open(files)] as const)
  const result = importModes(open(positionals), given, roles, previous)
  for (const warning of result.warnings) say(warning, 'warning')
  if (values.strict && result.broken > 0) {
    const broken = count(result.broken, 'broken token')
    throw new CommandError(`--strict: ${broken}, so nothing was written.`)
  }

  const text = values.json ? jsonOf(result, out !== undefined) : themeModule(result)
  if (out === undefined) {
    process.stdout.write(text)
    sayRoles(result.roles)
    sayTakeovers(result)
    return 0
  }
  if (old !== undefined && unformatted(old) === unformatted(text) && (values.check || !force)) {
    sayRoles(result.roles)
    say(`${out} is up to date.`)
    return 0
  }
  const fresh = previous && readGenerated(text)
  if (values.check) {
    sayRoles(result.roles)
    if (fresh) sayChanges(changesBetween(previous, fresh))
    const why =
      old === undefined ? 'does not exist' : state === 'edited' ? 'was edited' : 'is out of date'
    throw new CommandError(`${out} ${why}. Run this command without --check.`)
  }
  const isTheme = state === 'unsealed' && previous!.tokens.length > 0
  const losses = isTheme ? lostBetween(previous!, fresh!) : undefined
  writeFiles([[out, text]], { force, inputs, advice: ADVICE, losses })
  sayRoles(result.roles)
  sayWritten(out, result.theme, !previous && !values.json)
  if (fresh) sayChanges(changesBetween(previous, fresh))
  sayTakeovers(result)
  return 0
}
