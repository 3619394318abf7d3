import { createGlobalTheme, createVar } from '@vanilla-extract/css'
import { recipe } from '@vanilla-extract/recipes'

const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']
const byColor = (valueOf) => Object.fromEntries(COLORS.map((name) => [name, valueOf(name)]))

const colors = createGlobalTheme(
  ':root',
  byColor((name) => name),
)
createGlobalTheme(
  ':root.dark',
  colors,
  byColor(() => 'silver'),
)

const tone = createVar()

export const classOf = recipe({
  base: { display: 'inline-flex', border: '1px solid transparent', borderRadius: 8 },
  variants: {
    color: byColor((name) => ({ vars: { [tone]: colors[name] } })),
    variant: {
      solid: { background: tone, color: 'white' },
      soft: { background: '#8882', color: tone },
      outline: { background: 'none', borderColor: tone, color: tone },
      ghost: { background: 'none', color: tone },
    },
    size: { sm: { padding: '4px 12px' }, md: { padding: '8px 16px' }, lg: { padding: 12 } },
  },
})
