// A design system of 100 components as a Stitches user writes it, for either package.

/** Stitches' types need this, which React 19 no longer declares. */
export const GLOBAL_JSX = `import type { JSX as Own } from 'react'
declare global {
  namespace JSX {
    interface IntrinsicElements extends Own.IntrinsicElements {}
  }
}
`

const HUES = 'gray red orange amber yellow green teal cyan blue indigo purple pink'.split(' ')
const TAGS = 'div span button a input label section li p h2'.split(' ')
const UTILS = { p: 'padding', px: 'paddingInline', my: 'marginBlock', bc: 'backgroundColor' }

const list = (count, item) => Array.from({ length: count }, (_, index) => item(index))
const steps = (unit) => list(9, (step) => `${step + 1}: '${(step + 1) * unit}px'`).join(', ')
const shades = (hue) => list(12, (step) => `${hue}${step + 1}: '#123456'`).join(', ')
const util = ([name, property]) =>
  `${name}: (value: PropertyValue<'${property}'>) => ({ ${property}: value })`

const config = (from) => `import { createStitches } from '${from}'
import type { CSS, PropertyValue, VariantProps } from '${from}'
import { forwardRef, type ComponentProps, type ComponentRef } from 'react'

export const { styled, css, createTheme, globalCss, config } = createStitches({
  theme: {
    colors: { ${HUES.map(shades).join(', ')}, text: '$gray12' },
    space: { ${steps(4)} },
    sizes: { ${steps(8)} },
    radii: { ${steps(2)} },
    fontSizes: { ${steps(5)} },
  },
  media: { bp1: '(min-width: 520px)', bp2: '(min-width: 900px)' },
  utils: { ${Object.entries(UTILS).map(util).join(', ')} },
})
export const dark = createTheme('dark', { colors: { ${HUES.map(shades).join(', ')} } })
export const reset = globalCss({ body: { margin: 0, color: '$text' } })
const focusRing = css({ '&:focus-visible': { outline: '2px solid $blue8' } })
`

/** Every fifth is laid over the one before, and every fourth has a `forwardRef` wrapper. */
function component(index) {
  const [hue, other] = [HUES[index % 12], HUES[(index * 5 + 1) % 12]]
  const step = (index % 8) + 1
  const target = index % 5 === 4 ? `C${index - 1}, focusRing` : `'${TAGS[index % 10]}'`
  const wrapper = `type Props${index} = ComponentProps<typeof C${index}> & VariantProps<typeof C${index}> & { css?: CSS<typeof config> }
export const W${index} = forwardRef<ComponentRef<typeof C${index}>, Props${index}>(({ css, ...props }, ref) => (
  <C${index} {...props} ref={ref} css={{ my: '$${step}', ...css }} />
))`
  return `export const C${index} = styled(${target}, {
  display: 'flex',
  alignItems: 'center',
  width: '${index + 100}px',
  p: '$${step}',
  color: '$${hue}11',
  border: '1px solid $${other}${step}',
  borderRadius: '$${step}',
  '&:hover': { bc: '$${hue}${step}', boxShadow: '0 0 0 ${step}px $colors$${other}7' },
  '@bp1': { px: '$${step + 1}' },
  variants: {
    size: { 1: { height: '$${step}', fontSize: '$1' }, 2: { height: '$${step + 1}', fontSize: '$2' } },
    look${index % 7}: { ${hue}: { bc: '$${hue}9' }, ${other}: { bc: '$${other}9', '&:active': { bc: '$${other}10' } } },
    ghost: { true: { bc: 'transparent' } },
  },
  compoundVariants: [{ size: 2, ghost: true, css: { color: '$${other}12' } }],
  defaultVariants: { size: 1 },
})
${index % 4 === 0 ? wrapper : ''}
export const Use${index} = () => (
  <>
    <C${index} size={{ '@initial': 1, '@bp2': 2 }} look${index % 7}="${hue}" />
    <C${index} ghost css={{ my: '$${step}', color: '$${other}${step}' }} />
    ${index % 3 === 0 ? `<C${index} as="a" href="/" />` : ''}
  </>
)`
}

/** The program, with its imports `from` one of the two packages. */
export const stitchesSystem = (from) => `${config(from)}${list(100, component).join('\n')}\n`
