// Not a component library: a small button written on bare Stitches, with no states.
import { createStitches } from '@stitches/react'

const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']
const VARIANTS = /** @type {const} */ (['solid', 'soft', 'outline', 'ghost'])
const SIZES = /** @type {const} */ (['sm', 'md', 'lg'])

const { styled, globalCss } = createStitches({
  theme: { colors: Object.fromEntries(COLORS.map((name) => [name, name])) },
})
const dark = globalCss({
  '.dark': Object.fromEntries(COLORS.map((name) => [`--colors-${name}`, 'silver'])),
})

const Button = styled('button', {
  display: 'inline-flex',
  border: '1px solid transparent',
  borderRadius: 8,
  variants: {
    color: Object.fromEntries(COLORS.map((name) => [name, { $$tone: `$colors$${name}` }])),
    variant: {
      solid: { background: '$$tone', color: 'white' },
      soft: { background: '#8882', color: '$$tone' },
      outline: { background: 'none', borderColor: '$$tone', color: '$$tone' },
      ghost: { background: 'none', color: '$$tone' },
    },
    size: { sm: { padding: '4px 12px' }, md: { padding: '8px 16px' }, lg: { padding: 12 } },
  },
})

export function Provider({ children }) {
  dark()
  return children
}
export { useRootClass as useSetMode } from './root-class.js'

export const button = (key, color, variant, size, label) => (
  <Button key={key} color={COLORS[color]} variant={VARIANTS[variant]} size={SIZES[size]}>
    {label}
  </Button>
)
