import type { Decorator } from '@storybook/react-vite'
import { defaultTheme } from 'huetype'

const variables = Object.entries(defaultTheme.colors).map(
  ([name, value]) => `--color-${name}:${value}`,
)

/** Stories show stock colours such as `$teal`, which a theme may lack. They lie in the lowest layer. */
export const withStockColors: Decorator = (Story) => (
  <>
    <style href="stock-colors" precedence="stock-colors">
      {`@layer properties{:root{${variables.join(';')}}}`}
    </style>
    <Story />
  </>
)
