// The 500 uses with the zero-runtime peers, each with its tokens checked.
import { execFileSync } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HUES, SHADES, uses } from './programs.js'

const bench = fileURLToPath(new URL('..', import.meta.url))

const colors = HUES.flatMap((hue) => SHADES.map((shade) => `${hue}-${shade}`))
const spaces = Array.from({ length: 13 }, (_, step) => step)
const tokens = (names, value) => JSON.stringify(Object.fromEntries(names.map((n) => [n, value])))

/** Only the tokens that the others have, so that Panda's types are no larger than they need be. */
const PANDA_CONFIG = `export default {
  presets: [],
  strictTokens: true,
  outdir: 'styled-system',
  theme: {
    tokens: {
      colors: ${tokens(colors, { value: '#123456' })},
      spacing: ${tokens(spaces, { value: '4px' })},
    },
  },
}`

const withClass = (call) => (styles) => `<button className={${call}(${styles})}>Go</button>`

export const peerPrograms = {
  panda: `import { css } from './styled-system/css'
${uses(HUES, (_, name) => `'${name}'`, withClass('css'))}`,
  vanillaExtract: `import { createTheme, style } from '@vanilla-extract/css'
const [, vars] = createTheme({ color: ${tokens(colors, '#123456')}, space: ${tokens(spaces, '4px')} })
${uses(HUES, (scale, name) => `vars.${scale}['${name}']`, withClass('style'))}`,
}

/** A folder that sees the peers, with Panda's types generated. Call `remove` when done. */
export async function peerProject() {
  const dir = await mkdtemp(join(bench, 'node_modules/.types-'))
  await writeFile(join(dir, 'panda.config.mjs'), PANDA_CONFIG)
  const panda = join(bench, 'node_modules/@pandacss/dev/bin.js')
  execFileSync(process.execPath, [panda, 'codegen', '--silent'], { cwd: dir })
  return { dir, remove: () => rm(dir, { recursive: true, force: true }) }
}
