// Writes src/tokens/stock-palette.ts, so that apps get the stock colours without the generator.
import { writeFileSync } from 'node:fs'
import { createJiti } from 'jiti'

/** Each scale's `default`, from which its shades are made. */
const SEEDS = {
  gray: '#6d6f77',
  slate: '#617187',
  sand: '#766e66',
  red: '#d9222e',
  orange: '#ee6a1c',
  amber: '#f7ae26',
  yellow: '#f7d524',
  lime: '#9bd431',
  green: '#15a34c',
  emerald: '#0aa574',
  teal: '#0aa394',
  cyan: '#07a4bf',
  sky: '#119fe0',
  blue: '#0a6ee0',
  indigo: '#4e61ea',
  violet: '#7d4feb',
  purple: '#9b43d8',
  fuchsia: '#ba29c1',
  pink: '#cc2884',
  rose: '#d9175a',
}

/** @type {typeof import('../src/tokens/scale.js')} */
const { scale } = await createJiti(import.meta.url).import('../src/tokens/scale.ts')

const lines = Object.entries(SEEDS).map(([name, seed]) => {
  const { default: _seed, ...shades } = scale(seed)
  return `  ${name}: '${[seed, ...Object.values(shades)].join('').replaceAll('#', '')}',\n`
})

writeFileSync(
  new URL('../src/tokens/stock-palette.ts', import.meta.url),
  `// Written by scripts/stock-palette.js. Each string is the hex digits of default, then 50 to 950.
export const stockPalette = {\n${lines.join('')}}\n`,
)
