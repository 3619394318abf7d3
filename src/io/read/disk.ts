import { ImportError } from '../limits.js'

// Node's modules are asked for when they are needed, so that `huetype/io` also loads in a browser.

interface BuiltIns {
  'node:fs': typeof import('node:fs')
  'node:module': typeof import('node:module')
  'node:url': typeof import('node:url')
}

/** One of Node's modules; in a browser, nothing. */
export const builtIn = <Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined =>
  (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.(name) as
    | BuiltIns[Name]
    | undefined

/** Runs a file operation, and words its failure for the user. */
export function onDisk<T>(path: string, operation: (fs: BuiltIns['node:fs']) => T): T {
  const fs = builtIn('node:fs')
  if (!fs) throw new ImportError(`${path}: there are no files here. Pass { name, text }.`)
  try {
    return operation(fs)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR'
    throw new ImportError(`${path}: ${isMissing ? 'no such file or folder.' : message}`)
  }
}

export function isFile(path: string): boolean {
  try {
    return onDisk(path, (fs) => fs.statSync(path).isFile())
  } catch {
    return false
  }
}

/** The file of an installed package, as the file at the absolute path `from` would import it. */
export function installedFile(from: string, specifier: string): string | undefined {
  try {
    return builtIn('node:module')?.createRequire(from).resolve(specifier)
  } catch {
    return undefined
  }
}

/** The first of some packages that one of `places` can import. */
export function installedModule<T>(places: readonly string[], ...names: string[]): T | undefined {
  for (const place of places) {
    const file = names.map((name) => installedFile(place, name)).find(Boolean)
    if (file) return builtIn('node:module')!.createRequire(place)(file) as T
  }
  return undefined
}
