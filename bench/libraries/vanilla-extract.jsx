// Not a component library: the small button of stitches.jsx, as a vanilla-extract recipe.
import { classOf } from './vanilla-extract.css.js'

const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']
const VARIANTS = ['solid', 'soft', 'outline', 'ghost']
const SIZES = ['sm', 'md', 'lg']

const Button = ({ color, variant, size, ...props }) => (
  <button className={classOf({ color, variant, size })} {...props} />
)

export { Provider, useSetMode } from './plain.jsx'

export const button = (key, color, variant, size, label) => (
  <Button key={key} color={COLORS[color]} variant={VARIANTS[variant]} size={SIZES[size]}>
    {label}
  </Button>
)
