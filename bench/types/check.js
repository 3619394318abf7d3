// Type-checks one of the programs with `tsc` 5.9, in a project that has the package installed.
import { execFile } from 'node:child_process'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { compilerOptions, programs } from './programs.js'

const tsc = fileURLToPath(new URL('../../node_modules/typescript-5/bin/tsc', import.meta.url))

/** The compiler's own figures for a program. Throws if the program has an error. */
export async function check(project, name, source = programs[name]) {
  const config = { compilerOptions, files: [`${name}.tsx`] }
  await writeFile(join(project, `${name}.tsx`), source)
  await writeFile(join(project, `${name}.json`), JSON.stringify(config))
  const args = [tsc, '-p', `${name}.json`, '--extendedDiagnostics']
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: project }).catch(
    (error) => Promise.reject(new Error(`${name} does not compile:\n${error.stdout}`)),
  )
  const figure = (label) => Number(RegExp(`^${label}: +([\\d.]+)`, 'm').exec(stdout)?.[1])
  return { seconds: figure('Check time'), instantiations: figure('Instantiations') }
}
