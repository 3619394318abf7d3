import { ThemeProvider } from 'huetype'
import { theme } from '../theme'

export const Theme = () => <ThemeProvider theme={theme} />
