import { defineTheme, scale } from 'huetype'

export const theme = defineTheme({
  colors: { brand: scale('#518ae3'), primary: '$brand', black: '#000000' },
  modes: { dark: { colors: { primary: '#aaccff' } } },
})

declare module 'huetype' {
  interface Register {
    theme: typeof theme
  }
}
