// The checks with a system in Stitches' dialect: its own scale names, and a `themeMap`.
import type { Css, StyledFunction } from 'huetype'

interface Token {
  token: string
  computedValue: string
}

export interface Stitched {
  names: { colors: 'blue9' | 'hiContrast'; space: '1' | '2'; radii: 'round'; transitions: 'all' }
  media: '@bp1'
  utils: { px: { '~scale': 'space' }; size: unknown }
  strict: false
  themeMap: { color: 'colors'; margin: 'space'; boxShadow: 'shadows'; transition: 'transitions' }
  objects: Token
  statics: { selector: string }
}

declare const styled: StyledFunction<Stitched>
declare const blue: Token
declare const passed: Css<Stitched>

export const Row = styled('div', {
  $$ring: '$colors$blue9',
  color: blue,
  margin: '-$2 $1',
  boxShadow: '0 0 0 2px $$ring, 0 1px $colors$hiContrast',
  transition: '$all',
  borderRadius: '$radii$round',
  '--color-anything': blue,
  px: blue,
  size: '$2',
  svg: { color: '$blue9' },
  '@bp1': { px: '$2' },
  variants: { color: { blue: { $$ring: blue } } },
})
export const Wide = styled(Row, { [`& ${Row.selector}`]: { color: blue }, color: blue, ...passed })
export const annotated: Css<Stitched> = { color: blue, $$ring: blue, px: '$1' }

export const Wrong = styled('div', {
  // @ts-expect-error a misspelt token; says `Did you mean '"$blue9"'`
  color: '$bleu9',
  // @ts-expect-error a property that the map lacks; says `write $space$1`
  padding: '$1',
  // @ts-expect-error in a local variable; says `$blue10`
  $$ring: '$colors$blue10',
  // @ts-expect-error through a util; says `$3`
  px: '$3',
  // @ts-expect-error only our dialect has tones; says `Unknown property tone`
  tone: '$blue9',
  // @ts-expect-error only our dialect has stock breakpoints; says `@md`
  '@md': {},
})

export const uses = [
  <Wide color={{ '@initial': 'blue', '@bp1': 'blue' }} css={{ color: blue, px: '$1' }} />,
  // @ts-expect-error any other object is no value; says `Expected a string`
  <Row css={{ color: { token: 'blue' } }} />,
]
