import { Button, defaultTheme, ThemeProvider, useMode } from 'huetype'

const COLORS = /** @type {const} */ (['$indigo', '$red', '$green', '$orange', '$gray'])
const VARIANTS = /** @type {const} */ (['solid', 'soft', 'outline', 'ghost'])
const SIZES = /** @type {const} */ (['sm', 'md', 'lg'])

export const Provider = ({ children }) => (
  <ThemeProvider theme={defaultTheme}>{children}</ThemeProvider>
)
export const useSetMode = () => useMode().setMode

export const button = (key, color, variant, size, label) => (
  <Button key={key} color={COLORS[color]} variant={VARIANTS[variant]} size={SIZES[size]}>
    {label}
  </Button>
)
