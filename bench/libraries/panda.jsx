// Not a component library: the small button of stitches.jsx, as a Panda recipe.
import { cva } from 'panda/css'
import 'panda/styles.css'

const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']
const VARIANTS = ['solid', 'soft', 'outline', 'ghost']
const SIZES = ['sm', 'md', 'lg']

const recipe = cva({
  base: { display: 'inline-flex', border: '1px solid transparent', borderRadius: '8px' },
  variants: {
    color: {
      indigo: { '--tone': '{colors.indigo}' },
      red: { '--tone': '{colors.red}' },
      green: { '--tone': '{colors.green}' },
      orange: { '--tone': '{colors.orange}' },
      gray: { '--tone': '{colors.gray}' },
    },
    variant: {
      solid: { background: 'var(--tone)', color: 'white' },
      soft: { background: '#8882', color: 'var(--tone)' },
      outline: { background: 'none', borderColor: 'var(--tone)', color: 'var(--tone)' },
      ghost: { background: 'none', color: 'var(--tone)' },
    },
    size: { sm: { padding: '4px 12px' }, md: { padding: '8px 16px' }, lg: { padding: '12px' } },
  },
})

const Button = ({ color, variant, size, ...props }) => (
  <button className={recipe({ color, variant, size })} {...props} />
)

export { Provider, useSetMode } from './plain.jsx'

export const button = (key, color, variant, size, label) => (
  <Button key={key} color={COLORS[color]} variant={VARIANTS[variant]} size={SIZES[size]}>
    {label}
  </Button>
)
