// The programs whose type check is timed by run.js and counted by tests/types.
import { GLOBAL_JSX, stitchesSystem } from './stitches.js'

export const HUES = 'gray red orange amber yellow green teal cyan blue indigo purple pink'.split(
  ' ',
)
export const SHADES = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900]

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')

/** 500 elements, no two with the same three values. `spell` writes one value. */
export function uses(hues, spell, element) {
  const color = (index) => `${hues[index % hues.length]}-${SHADES[(index >> 2) % SHADES.length]}`
  return times(500, (index) => {
    const values = [
      `color: ${spell('color', color(index))}`,
      `backgroundColor: ${spell('color', color(index * 7 + 3))}`,
      `padding: ${spell('space', index % 13)}`,
    ]
    return `export const B${index} = () => ${element(`{ ${values.join(', ')} }`)}`
  })
}

const buttons = (prop, hues, spell) => `import { Button } from 'huetype'
${uses(hues, spell, (styles) => `<Button ${prop}={${styles}}>Go</Button>`)}
`

const asToken = (_, name) => `'$${name}'`
const asVariable = (scale, name) => `'var(--${scale}-${name})'`

/** A registered theme of `size` colours, a fifth of them aliases, and an app that uses it. */
function themed(size) {
  const hues = Array.from({ length: size / SHADES.length }, (_, index) => `hue${index}`)
  const value = (hue, shade) =>
    hue % 5 === 4 ? `$hue${hue - 1}-${shade}` : `#${(0x100000 + hue * 1000 + shade).toString(16)}`
  const scale = (hue) =>
    `    hue${hue}: { ${SHADES.map((shade) => `${shade}: '${value(hue, shade)}'`).join(', ')} },`
  const panel = (index) => {
    const hue = hues[index % hues.length]
    return `const Panel${index} = styled('div', {
  border: '1px solid $${hue}-200',
  '&:hover': { background: '$${hue}-500/10' },
  variants: { loud: { true: { color: token('${hue}', 700) } } },
})
export const P${index} = ({ css, color }: { css?: Css; color: ColorToken }) => (
  <Panel${index} loud css={{ outline: \`2px solid \${color}\`, ...css }}>
    <Button color="$${hue}-600" />
  </Panel${index}>
)`
  }
  return `import { defineTheme, styled, token, type ColorToken, type Css } from 'huetype'
${buttons('css', hues, asToken)}
export const theme = defineTheme({
  colors: {
${times(hues.length, scale)}
  },
  modes: { dark: { colors: { primary: '$hue0-400' } } },
})
declare module 'huetype' {
  interface Register { theme: typeof theme }
}
${times(20, panel)}
`
}

export const programs = {
  style: buttons('style', HUES, asVariable),
  css: buttons('css', HUES, asToken),
  theme250: themed(250),
  theme2500: themed(2500),
  stitches: GLOBAL_JSX + stitchesSystem('@stitches/react'),
  ourStitches: stitchesSystem('huetype/stitches'),
}

/** A consumer's usual options. Declarations are not checked, so that only the program counts. */
export const compilerOptions = {
  target: 'es2022',
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
}
