import { acme, type components } from '@acme/ui'
import { extendTheme } from 'huetype'

export const theme = extendTheme(acme, {
  colors: { coral: '#c2381f', primary: '#0a6b4d' },
  space: { gutter: '28px' },
})

declare module 'huetype' {
  interface Register {
    theme: typeof theme
    components: typeof components
  }
}
