import { defineTheme } from 'huetype'

export const acme = defineTheme({
  colors: { ink: { 100: '#dfe3f5', 700: '#28307a' }, primary: '$ink-700' },
  space: { gutter: '20px' },
  sizes: { action: '120px' },
  textStyles: { label: { fontSize: '13px', fontWeight: 600 } },
  media: { tablet: '(min-width: 700px)' },
  modes: { dark: { colors: { ink: { 700: '#aab4f0' } } } },
})
