import { defineComponents, defineTheme } from 'huetype'

export const acme = defineTheme({
  colors: { ink: '#28307a', primary: '$ink' },
  modes: { dark: { colors: { ink: '#aab4f0' } } },
})

export const partner = defineTheme({ colors: { primary: '#c2381f' } })

export const components = defineComponents({ Button: { borderRadius: 1 } })
