// The least that any component costs if it names a sheet, as each must on a page that streams.
const COLORS = ['indigo', 'red', 'green', 'orange', 'gray']
const VARIANTS = ['solid', 'soft', 'outline', 'ghost']
const SIZES = ['sm', 'md', 'lg']

const sheet = (
  <style href="button" precedence="button">
    {'.button{color:red}'}
  </style>
)

const Button = ({ color, variant, size, children }) => (
  <>
    <button className={color} data-variant={variant} data-size={size}>
      {children}
    </button>
    {sheet}
  </>
)

export { Provider, useSetMode } from './plain.jsx'

export const button = (key, color, variant, size, label) => (
  <Button key={key} color={COLORS[color]} variant={VARIANTS[variant]} size={SIZES[size]}>
    {label}
  </Button>
)
