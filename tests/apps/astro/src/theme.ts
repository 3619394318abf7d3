import { defineTheme } from 'huetype'

export const theme = defineTheme({
  colors: { primary: '#518ae3' },
  modes: { dark: { colors: { primary: '#aaccff' } } },
})
